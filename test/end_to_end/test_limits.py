"""Each stated limit, tried under a cap of 2 GB of memory."""

import json

from support.programs import python


def test_every_limit_is_a_refusal_and_not_a_lack_of_memory(tmp_path):
    printed = python("-m", "support.limits", tmp_path, profile=tmp_path).stdout
    outcomes = json.loads(printed.splitlines()[-1])
    print({name: round(seconds, 1) for name, _, _, seconds in outcomes})
    assert len(outcomes) > 20
    for name, expected, message, _ in outcomes:
        assert expected in message, name
