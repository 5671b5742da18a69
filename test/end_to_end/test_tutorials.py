import pytest

import tutorials


@pytest.mark.parametrize("page", tutorials.PAGES, ids=lambda page: page.stem)
def test_a_tutorials_commands_run_and_write_their_outputs(page, tmp_path):
    printed = tutorials.follow(page, tmp_path)
    assert "Traceback" not in printed
    assert "could not be computed" not in printed
    words = [word for command in tutorials.commands(page) for word in command]
    outputs = [word.partition("=")[2] for word in words if "OUTPUT" in word or "REPORT" in word]
    assert outputs
    assert all((tmp_path / name).exists() for name in outputs)
