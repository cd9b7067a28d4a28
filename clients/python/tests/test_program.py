import os
import signal
import sys

import pytest

import flusion


def test_a_missing_program_has_the_exit_code_3():
    with pytest.raises(flusion.FlusionError, match="no-such-program") as caught:
        flusion.forecast("cases.csv", program="no-such-program")

    assert caught.value.exit_code == 3


@pytest.mark.skipif(sys.platform == "win32", reason="The stand-in is a shell script.")
def test_an_interrupt_ends_even_a_program_that_ignores_it(stand_in, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # A shell makes its background jobs ignore the signal.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    program = stand_in("trap '' INT", "echo $$ >pid", "sleep 0.3", f"kill -INT {os.getpid()}", "exec sleep 60")

    with pytest.raises(KeyboardInterrupt):
        flusion.forecast("cases.csv", program=program)

    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "pid").read_text()), 0)
