"""The command "flusion", which hands over to the program."""

import os
import signal
import subprocess
import sys

from ._messages import FlusionError
from ._program import find_program


def main() -> int:
    try:
        program = find_program(None)
    except FlusionError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_code

    command = [program, *sys.argv[1:]]
    if sys.platform != "win32":
        os.execv(program, command)

    # Windows cannot replace a process. Ctrl-C reaches the program too, which then stops by itself.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
