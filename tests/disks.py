"""Disks on which writing fails, and what a folder holds."""

import ctypes
import os
import resource
from contextlib import contextmanager

_CAPABILITIES_V3, _OVERRIDE_RIGHTS = 0x20080522, 1 << 1


@contextmanager
def disk_full_at(size):
    """No file can grow beyond so many bytes."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@contextmanager
def _bound_by_rights():
    """Root writes anywhere, so this thread lays that capability down for a while."""
    if os.geteuid():
        yield
        return
    libc, header, sets = ctypes.CDLL(None), (ctypes.c_uint32 * 2)(_CAPABILITIES_V3, 0), (ctypes.c_uint32 * 6)()
    assert libc.capget(header, sets) == 0
    effective = sets[0]
    sets[0] = effective & ~_OVERRIDE_RIGHTS
    assert libc.capset(header, sets) == 0
    try:
        yield
    finally:
        sets[0] = effective
        assert libc.capset(header, sets) == 0


@contextmanager
def read_only(path):
    mode = path.stat().st_mode
    path.chmod(mode & ~0o222)
    try:
        with _bound_by_rights():
            yield
    finally:
        path.chmod(mode)


def contents(folder):
    """Every file's bytes, and every folder, hidden or not. QGIS makes and removes SQLite's journals as it reads."""
    return {
        str(path.relative_to(folder)): path.read_bytes() if path.is_file() else None
        for path in folder.rglob("*")
        if not path.name.endswith(("-wal", "-shm"))
    }
