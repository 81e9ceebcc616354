import harness
import package


def test_the_tutorial_from_installing_the_zip(tmp_path):
    package.build(tmp_path)
    assert harness.run_desktop(harness.ROOT / "tests" / "tutorial_steps.py", tmp_path, installed=False) == ""
