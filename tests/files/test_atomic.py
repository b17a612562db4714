import os

import pytest

from arranger.files.atomic import write_text


@pytest.mark.skipif(os.name != "posix", reason="these are POSIX's permissions")
def test_a_file_that_is_replaced_keeps_its_permissions(tmp_path):
    path = tmp_path / "settings.yaml"
    path.touch(0o600)
    write_text(path, "new")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o600)
