"""Finds and runs the program."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

from ._messages import MISSING_ON_THIS_MACHINE, FlusionError
from ._options import FilePath

BUNDLED = Path(__file__).parent / "bin" / ("flusion.exe" if sys.platform == "win32" else "flusion")

# After Ctrl-C, the program has this long to stop by itself and remove its unfinished files.
SECONDS_TO_STOP = 2


def find_program(given: FilePath | None) -> str:
    """The one that the caller names, or else that of the wheel, or else FLUSION_PROGRAM, or else one on the path."""
    if given is None and BUNDLED.exists():
        return str(BUNDLED)

    name = os.path.expanduser(given or os.environ.get("FLUSION_PROGRAM") or "flusion")
    found = shutil.which(name)
    if found is None:
        advice = "Install the wheel for this platform, put the program on the PATH, or pass its path as program."
        raise FlusionError(f'"{name}" was not found. {advice}', MISSING_ON_THIS_MACHINE)
    return os.path.abspath(found)


def run_program(command: list[str]) -> tuple[int, str]:
    """Runs in the caller's folder, so relative paths keep their meaning. Returns the exit code and the log."""
    with subprocess.Popen(
        command,
        env={**os.environ, "FLUSION_LOG_FORMAT": "json"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
    ) as process:
        try:
            _, log = process.communicate()
        except BaseException:
            _stop(process)
            raise
    return process.returncode, log.decode("utf-8", errors="replace")


def _stop(process: subprocess.Popen[bytes]) -> None:
    """A terminal sends Ctrl-C to the program too, but a notebook or an editor may interrupt only Python."""
    try:
        if sys.platform != "win32":
            process.send_signal(signal.SIGINT)
        process.wait(SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()
