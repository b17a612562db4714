import gc

from arranger.live.system.collector import short_collections


def test_however_much_is_made_no_search_takes_in_the_old_objects():
    generations = []

    def note(phase, info):
        generations.append(info["generation"])

    before = gc.get_threshold()
    with short_collections():
        gc.callbacks.append(note)
        kept = [[] for _ in range(300_000)]
        gc.callbacks.remove(note)
    assert kept
    assert set(generations) == {0}
    assert gc.get_threshold() == before
