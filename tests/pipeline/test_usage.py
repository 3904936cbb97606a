"""Commands that end before anything is settled."""

import pytest

from tests.harness import command


@pytest.mark.parametrize(
    "arguments",
    [
        ["run", "no-such-folder"],
        ["run", "--from", "yesterday"],
        ["run", "--from", "2025-02-01", "--to", "2025-01-01"],
        ["sql"],
        ["compare", "--rule", "moc=old"],
        ["compare", "--rule", "swcapp=5"],
        ["reconcile", "--month", "January"],
    ],
)
def test_wrong_usage_exits_2_and_writes_nothing(arguments, tmp_path):
    result = command(*arguments, "--data", tmp_path / "data")
    assert (result.returncode, "Traceback" in result.stderr) == (2, False)
    assert list(tmp_path.iterdir()) == []


def test_reading_before_any_run_says_what_to_do(tmp_path):
    result = command("sql", "select 1", "--data", tmp_path)
    assert (result.returncode, "ercot-settle run" in result.stderr) == (1, True)


@pytest.mark.parametrize("arguments", [["run"], ["sql", "select 1"], ["rebuild"], ["ui"], ["demo"]])
def test_a_newer_workspace_is_refused_untouched(arguments, tmp_path):
    (tmp_path / "workspace.json").write_text('{"format_version": 2}')
    result = command(*arguments, "--data", tmp_path)
    assert (result.returncode, "format version 2" in result.stderr) == (1, True)
    assert [path.name for path in tmp_path.iterdir()] == ["workspace.json"]


def test_the_demo_keeps_out_of_a_real_workspace(tmp_path):
    (tmp_path / "inbox").mkdir()
    (tmp_path / "inbox" / "fuel_prices.csv").write_text("operating_day,fip\n2025-01-30,3\n")
    assert command("demo", "--data", tmp_path).returncode == 2


def test_templates_never_overwrite(tmp_path):
    (tmp_path / "starts.csv").write_text("mine")
    assert command("templates", "--out", tmp_path).returncode == 0
    assert (tmp_path / "starts.csv").read_text() == "mine"
    assert (tmp_path / "resources.csv").read_text().startswith("resource,effective_from,category")
