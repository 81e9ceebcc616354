"""Drafts of files, each in a hidden folder beside its target, which replace their targets all or none."""

from __future__ import annotations

import errno
import os
import shutil
import sys
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..basics.errors import InputError
from ..basics.text import tr
from .names import DATABASES, is_geodatabase, parts_of, real, side_files
from .whole import is_whole

_SPARE = 16_384  # bytes; a disk with less room than this may just have cut a file short


def cannot_write(file: object, reason: object = "") -> InputError:
    if isinstance(reason, OSError):
        reason = reason.strerror
    message = tr("{file} cannot be written: {reason}")
    return InputError(message.format(file=file, reason=reason or tr("it came out incomplete. The disk may be full.")))


def _largest_file() -> float:
    if sys.platform == "win32":
        return float("inf")
    import resource

    limit = resource.getrlimit(resource.RLIMIT_FSIZE)[0]
    return float("inf") if limit == resource.RLIM_INFINITY else limit


def require_room(target: Path, size: int, more: int) -> None:
    """For a file of this size, in the target's folder, to grow by so many bytes."""
    if size + more > _largest_file():
        raise cannot_write(target, os.strerror(errno.EFBIG))
    usage = shutil.disk_usage(real(target).parent)
    if usage.total and usage.free < more:  # some network drives give no figures
        raise cannot_write(target, os.strerror(errno.ENOSPC))


def _require_writable(target: Path, as_folder: bool = False) -> None:
    """Renaming would replace a read-only file or a device as readily as any other file."""
    if os.path.exists(target) and not target.is_file() and not (as_folder and is_geodatabase(target)):
        raise cannot_write(target, tr("it is a folder or a device."))
    if os.path.exists(target) and not os.access(target, os.W_OK, effective_ids=os.access in os.supports_effective_ids):
        raise cannot_write(target, tr("it is read-only."))


def _why_not_replaced(target: Path, error: OSError) -> object:
    if isinstance(error, PermissionError) and target.exists():
        return tr("it may be in use. Remove its layer from the project, close it in other programs, and try again.")
    return error


def _copy_over(source: Path, target: Path) -> None:
    """Into the same file, which others may hold open."""
    with source.open("rb") as read, target.open("r+b" if target.exists() else "wb") as written:
        shutil.copyfileobj(read, written)
        written.truncate()
        written.flush()
        os.fsync(written.fileno())


def _move_back(kept: Path, target: Path) -> None:
    try:
        os.replace(kept, target)
    except OSError:
        _copy_over(kept, target)


class Draft:
    """Write to `path`. Whatever else is written into its folder goes along, as a shapefile's side files do."""

    def __init__(self, target: Path) -> None:
        self.target = target
        self.plain_text = False  # written by Python, which reports every failure, and in no format that its name tells
        self._home = real(target).parent / f".sewer_design-{uuid.uuid4().hex[:8]}"
        self._folder, self._earlier = self._home / "new", self._home / "old"
        self._holds_only_copy = False
        self.path = self._folder / target.name
        if not os.path.isdir(self._home.parent):
            raise InputError(tr("The folder of {file} does not exist.").format(file=target))
        try:
            _require_writable(target, as_folder=True)
            self._folder.mkdir(parents=True)  # not by tempfile, whose private rights a file would inherit on Windows
            self._earlier.mkdir()
        except OSError as error:
            self.discard()
            raise cannot_write(target, error) from None

    def files(self) -> dict[Path, Path]:
        """Each file written so far, and its target. A geodatabase's folder counts as one."""
        written = sorted(self._folder.iterdir())
        return {file: self.target.with_name(file.name) for file in written if file.is_file() or is_geodatabase(file)}

    def in_users_terms(self, text: str) -> str:
        return text.replace(str(self.path), str(self.target)).replace(str(self._folder), str(self.target.parent))

    def write_text(self, text: str) -> None:
        self.plain_text = True
        try:
            self.path.write_text(text, encoding="utf-8", errors="replace")
        except OSError as error:
            raise cannot_write(self.target, error) from None

    def check_room(self, room: int = 0) -> None:
        for file, target in self.files().items():
            require_room(target, max((part.stat().st_size for part in parts_of(file)), default=0), max(room, _SPARE))

    def check(self, room: int = 0) -> None:
        """`room` is for what will be added once the file is in place."""
        try:
            self.check_room(room)
            for file, target in self.files().items():
                for part in parts_of(file):
                    if not (self.plain_text or is_whole(part)):
                        raise cannot_write(target)
                    with part.open("r+b") as written:
                        os.fsync(written.fileno())  # a network drive may report a failure only now
        except OSError as error:
            raise cannot_write(self.target, error) from None
        if self.path not in self.files():
            raise cannot_write(self.target)

    @contextmanager
    def in_place(self) -> Iterator[None]:
        """Replaces the targets, and brings the earlier files back if the block fails."""
        files = {real(target): file for file, target in self.files().items()}
        earlier = [] if self.plain_text else [self.target, *side_files(self.target)]
        stale = [file for file in earlier if real(file) not in files]
        replaced: list[tuple[Path, Path | None]] = []
        try:
            for target, file in [*((side, None) for side in stale), *files.items()]:
                try:
                    if file or target.is_file():
                        _require_writable(target, as_folder=bool(file and file.is_dir()))
                        self._replace(target, file, replaced)
                except OSError as error:
                    raise cannot_write(target, _why_not_replaced(target, error)) from None
            yield
        except BaseException:
            self._bring_back(replaced)
            raise

    def _replace(self, target: Path, file: Path | None, replaced: list[tuple[Path, Path | None]]) -> None:
        """Notes in `replaced` where the earlier file is. Windows renames no open file, but may let it be written."""
        number = len(replaced)
        try:
            replaced.append((target, self._set_aside(target, file, number)))
            if file:
                os.replace(file, target)
        except OSError:
            if not (file and target.is_file()) or target.suffix.lower() in DATABASES:  # its readers cache its pages
                raise
            with target.open("r+b"):
                pass  # where this too is refused, there is nothing to bring back
            kept = self._earlier / f"{number}-copy{target.suffix}"  # a second link would be overwritten with it
            _copy_over(target, kept)
            replaced[number:] = [(target, kept)]
            _copy_over(file, target)

    def _set_aside(self, target: Path, successor: Path | None, number: int) -> Path | None:
        if not target.exists():
            return None
        kept = self._earlier / f"{number}{target.suffix}"
        if successor:
            with suppress(OSError):  # not every disk has rights and owners
                shutil.copymode(target, successor)
                if sys.platform != "win32":
                    os.chown(successor, target.stat().st_uid, target.stat().st_gid)
        if successor and sys.platform != "win32":  # there, a link to an open file could not be removed again
            with suppress(OSError):  # with a second link, the target's name is never without a file
                os.link(target, kept)
                return kept
        os.replace(target, kept)
        return kept

    def _bring_back(self, replaced: Iterable[tuple[Path, Path | None]]) -> None:
        lost = []
        for target, kept in reversed(list(replaced)):
            try:
                if target.is_dir():
                    shutil.rmtree(target)
                if kept is None:
                    target.unlink(missing_ok=True)
                elif not (target.exists() and target.samefile(kept)):
                    _move_back(kept, target)
            except OSError:
                lost += [f"{target} ← {kept}"] if kept else []
        if lost:
            self._holds_only_copy = True
            raise InputError(tr("These earlier files could not be put back: {files}.").format(files=", ".join(lost)))

    def discard(self) -> None:
        if not self._holds_only_copy:
            shutil.rmtree(self._home, ignore_errors=True)


@contextmanager
def drafted(target: Path) -> Iterator[Draft]:
    """For one file: it replaces its target when the block ends well. Any failure to write is an InputError."""
    draft = Draft(target)
    try:
        yield draft
        draft.check()
        with draft.in_place():
            pass
    except InputError as error:
        raise InputError(draft.in_users_terms(str(error))) from None
    except OSError as error:
        raise cannot_write(target, error) from None
    finally:
        draft.discard()


def save_text(target: Path, text: str) -> None:
    with drafted(target) as draft:
        draft.write_text(text)
