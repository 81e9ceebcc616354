"""The one way out for a run's files and layers: nothing is replaced until all are written and checked."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingUtils

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.saving.drafts import Draft, cannot_write, require_room
from ..core.saving.names import DATABASES, journals, same_file, style_file
from ..core.saving.whole import is_whole
from ..layers.output import Output
from ..layers.packages import TableChange, layer_names, table_names
from .clashes import Held, inputs_of, note_open_layers, refuse_clashes, refuse_files
from .destinations import Destination, destinations_of, remote_table, without_provider
from .layer_drafts import Appending, write_draft
from .sinks import Styler, fill_sink, reload_layer, style_output

if TYPE_CHECKING:
    from .job import Job

_STYLE_ROOM = 300_000  # bytes for a style, which only the main thread can store, after the run


def _commit(changes: Sequence[TableChange]) -> None:
    for change in changes:
        change.commit()


class Delivery:
    def __init__(self, job: Job) -> None:
        """On the main thread. Refuses what would destroy something; writes nothing."""
        self.job = job
        self.destinations = destinations_of(job.algorithm, job.parameters, job.context)
        lasting = [each for each in self.destinations.values() if each.path or each.remote]
        self.inputs = inputs_of(job) if lasting else []
        for each in lasting:
            if each.path and each.appends and each.ending in DATABASES and not each.table:
                each.table = "".join(layer_names(each.path)[:1])
        refuse_clashes(lasting, self.inputs)
        note_open_layers(lasting, job.context.project())
        self._appending = {each.name: Appending(each) for each in lasting if each.path and each.appends}
        self._drafts: dict[str, Draft] = {}  # by parameter; the tables of one file share a draft
        self._written: dict[Draft, list[Destination]] = {}
        self._styled: set[Draft] = set()
        self._remote_writes: list[Callable[[], None]] = []

    @contextmanager
    def drafting(self) -> Iterator[None]:
        """Around the work. Making the drafts' folders first finds a read-only folder before any work is done."""
        try:
            for name, destination in self.destinations.items():
                if path := destination.path:
                    shared = (draft for draft in self._drafts.values() if same_file(draft.target, path))
                    self._drafts[name] = next(shared, None) or Draft(path)
            yield
        except InputError as error:
            message = str(error)
            for draft in self._drafts.values():
                message = draft.in_users_terms(message)
            raise InputError(message) from None
        except OSError as error:
            if not self._written:
                raise
            raise cannot_write(list(self._written)[-1].target, error) from None
        finally:
            self._remote_writes = []
            for draft in self._drafts.values():
                draft.discard()

    def draft(self, name: str) -> Draft:
        """Of an output that is about to be written."""
        if name not in self._drafts:
            raise InputError(tr("Set {parameter}.").format(parameter=name))
        draft, destination = self._drafts[name], self.destinations[name]
        if destination not in self._written.setdefault(draft, []):
            self._written[draft].append(destination)
        self.job.results[name] = destination.address
        return draft

    def write_layer(self, name: str, output: Output, style: Styler | None, progress: Progress) -> None:
        destination = self.destinations.get(name) or Destination(name)
        if destination.remote:  # it has no draft, so it waits until the files are known to be whole
            self._remote_writes.append(partial(self._write_directly, destination, output, style, progress))
            return
        if destination.path is None:
            self._write_directly(destination, output, style, progress)
            return
        draft, existed = self.draft(name), destination.path.exists()
        write_draft(destination, draft, output, self._appending.get(name), self.job.context, progress)
        self.job.results[name] = destination.address
        if style is not None:
            self._styled.add(draft)
        draft.check(_STYLE_ROOM * (draft in self._styled))
        self.job.finishers.append(partial(self._show, destination, style, output.crs, existed))

    def _write_directly(
        self, destination: Destination, output: Output, style: Styler | None, progress: Progress
    ) -> None:
        job, name, crs = self.job, destination.name, output.crs
        shown = remote_table(without_provider(destination.remote))[-1] or name  # an address may hold a password
        try:
            sink, address = job.algorithm.parameterAsSink(
                job.parameters, name, job.context, output.fields(), output.wkb_type, crs
            )
        except QgsProcessingException:
            raise cannot_write(shown, tr("the database cannot be reached, or does not take the table.")) from None
        if sink is None:
            raise QgsProcessingException(job.algorithm.invalidSinkError(job.parameters, name))
        fill_sink(sink, shown, output, progress)
        job.results[name] = address
        if style is not None:
            job.finishers.append(lambda context: style_output(address, style, crs, context))

    def deliver(self, progress: Progress) -> None:
        """Puts every draft in its place, or none. `progress` is the last chance to cancel."""
        with self.delivering(progress) as commit:
            commit()

    @contextmanager
    def delivering(self, progress: Progress, needed: Sequence[Path] = ()) -> Iterator[Callable[[], None]]:
        """Around other changes, which call what this gives as their last step. If they fail, so does the delivery.

        A database takes one writer at a time, so those that are `needed` by the block get their tables before it.
        """
        self._check_all()
        with ExitStack() as undo:
            changes, whole_files = [], []
            for draft, destinations in self._written.items():
                if self._goes_into_database(draft, destinations):
                    # A journal of the old tables and the new tables must both fit, or committing could fail halfway.
                    more = 3 * draft.path.stat().st_size + _STYLE_ROOM
                    require_room(draft.target, draft.target.stat().st_size, more)
                    changes.append(undo.enter_context(closing(TableChange(draft.target))))
                    changes[-1].take(draft.path, {each.table.lower(): each.appends for each in destinations}, progress)
                else:
                    whole_files.append(draft)
            progress(1)
            for write in self._remote_writes:
                write()
            for draft in whole_files:
                undo.enter_context(draft.in_place())
            early = [change for change in changes if any(same_file(change.target, file) for file in needed)]
            _commit(early)
            yield partial(_commit, [change for change in changes if change not in early])
        for destinations in self._written.values():
            for destination in destinations:
                self._ask_to_load(destination)
        self._written, self._remote_writes = {}, []

    def _check_all(self) -> None:
        for draft, (destination, *_) in self._written.items():
            if not destination.driver:  # layers were checked as they were written
                draft.check()
            others = [each for each in self.destinations.values() if self._drafts.get(each.name) is not draft]
            further = [target for file, target in draft.files().items() if file != draft.path]
            refuse_files(destination.name, further, [*self.inputs, *(Held(each.name, each.path) for each in others)])

    @staticmethod
    def _goes_into_database(draft: Draft, destinations: list[Destination]) -> bool:
        """A database that keeps other tables, or is in use, cannot be swapped for another file."""
        first, target = destinations[0], draft.target
        if not first.driver or first.ending not in DATABASES or not target.is_file() or not target.stat().st_size:
            return False
        in_use = first.is_open or any(map(os.path.exists, journals(target)))
        return bool(first.table) or (in_use and table_names(target) is not None)

    def _ask_to_load(self, destination: Destination) -> None:
        definition = destination.definition
        if destination.driver and definition is not None and definition.destinationProject is not None:
            title = definition.destinationName or self.job.algorithm.parameterDefinition(destination.name).description()
            details = QgsProcessingContext.LayerDetails(
                title, definition.destinationProject, destination.name, QgsProcessingUtils.LayerHint.Vector
            )
            self.job.context.addLayerToLoadOnCompletion(destination.address, details)

    def _show(self, destination: Destination, style: Styler | None, crs: Any, existed: bool, context: Any) -> None:
        """On the main thread: open layers read their new data, and the output gets its style."""
        for layer_id in destination.layer_ids:
            reload_layer(context.project().mapLayer(layer_id))
        if existed and not destination.layer_ids:  # QGIS may still hold connections to the earlier file
            reload_layer(QgsProcessingUtils.mapLayerFromString(destination.address, context))
        if style is None:
            return
        warning = style_output(destination.address, style, crs, context, destination.keeps_style)
        beside: Path | None = destination.path and style_file(destination.path)
        if not destination.keeps_style:
            message = tr("{file} is not written, since another layer would take it for its own style and rules.")
            self.job.feedback.pushWarning(message.format(file=beside))
        elif warning:
            self.job.feedback.pushWarning(warning)
        elif beside and beside.exists() and not is_whole(beside):
            self.job.feedback.pushWarning(str(cannot_write(beside)))
