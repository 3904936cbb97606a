"""Startup, minimum-energy and offer curve cost caps (4.4.9.2.3, 4.4.9.3.3, 5.6.1)."""

from math import inf

import pytest

from dagster_project.ingest.intake import take_in
from tests.costs.results import assert_result, findings, one
from tests.costs.scenarios import COSTS, DAY, OLD_DAY
from tests.harness import new_workspace, write_csv

# Category: cost cap, RCGSC and RCGMEC today, then RCGSC and RCGMEC under NPRR168. F is 5.
GENERIC = {
    "NUC": (15, 7200, inf, 7200, inf),
    "CLLIG": (18, 7200, 18, 7200, 18),
    "HYDRO": (10, 7200, 10, 7200, 10),
    "CCGT90": (45, 2 * 6810, 40, 6810, 50),
    "CCLE90": (50, 2 * 6810, 45, 6810, 50),
    "GSSUP": (52.5, 4800, 70, 4800, 82.5),
    "GSREH": (57.5, 3000, 72.5, 3000, 85),
    "GSNONR": (72.5, 2310, 80, 2310, 95),
    "SCGT90": (70, 5000, 75, 5000, 75),
    "SCLE90": (75, 2300, 70, 2300, 75),
    "DSL": (80, 580, 80, 1, 80),
    "WIND": (0, 0, 0, 7200, 0),
    "PVGR": (0, 0, 0, 7200, 0),
    "PWRSTR": (0, inf, inf, inf, inf),
    "ESR": (0, inf, inf, inf, inf),
    "RENEW": (9000, 0, 0, 7200, 0),
    "OTHER": (9000, 0, 0, None, None),
}
# 5.6.1(6)(a): cold, intermediate, hot and variable.
STANDARD_OM = {
    "AERO": (1000, 1000, 1000, 3.94),
    "DSL": (580, 580, 580, 5.09),
    "SCLE90": (2300, 2300, 2300, 3.94),
    "SCGT90": (5000, 5000, 5000, 3.94),
    "CCLE90": (4600 + 3000, 4600 + 2250, 4600 + 1250, 3.19),
    "CCGT90": (10000 + 3000, 10000 + 2250, 10000 + 1250, 3.19),
    "BY_UNIT": (7300 + 3000, 7300 + 2250, 7300 + 1250, 3.19),
    "GSNONR": (2310, 1732.5, 866.25, 7.08),
    "GSREH": (3000, 2250, 1125, 7.08),
    "GSSUP": (4800, 3600, 1800, 7.08),
    **dict.fromkeys(("NUC", "CLLIG", "HYDRO"), (7200, 5400, 2700, 5.02)),
    **dict.fromkeys(("WIND", "PVGR", "RENEW"), (0, 0, 0, 5.5)),
}


def sucap(workspace, resource, day=DAY, start_type="hot", market="DAM"):
    return one(workspace, "sucap", resource, day, start_type=start_type, market=market)


@pytest.mark.parametrize(("category", "expected"), GENERIC.items())
def test_generic_caps(workspace, category, expected):
    found = [one(workspace, "rteocost", category)["rteocost"]]
    for day in (DAY, OLD_DAY):
        found.append(sucap(workspace, category, day, "cold")["sucap"])
        found.append(one(workspace, "mecap", category, day)["mecap"])
    assert tuple(found) == expected


@pytest.mark.parametrize(
    ("day", "share"),
    [("2011-12-31", 1), ("2012-01-01", 0.9), ("2012-12-31", 0.9), ("2013-01-01", 0.8)],
)
def test_standard_om_falls_by_a_tenth_and_then_a_fifth(workspace, day, share):
    for resource, first_rates in STANDARD_OM.items():
        row = one(workspace, "standard_om", resource, day)
        found = [row[name] for name in ("voms_cold", "voms_intermediate", "voms_hot", "om")]
        # The Protocol's tables are rounded to the cent.
        assert found == pytest.approx([share * rate for rate in first_rates], abs=0.00501), resource


@pytest.mark.parametrize(
    ("resource", "where", "expected", "note"),
    [
        ("SCGT90", {}, 5000, None),
        ("MAYBE_APPROVED", {}, 5000, "no verifiable costs are on file"),
        ("UNCOUNTED", {}, 6810, "one combustion turbine"),
        ("UNRATED", {}, None, "seasonal_rating_mw"),
        ("CCGT90", {"day": OLD_DAY}, 5310, "under five hours"),
        ("SCGT90", {"day": "2010-11-30"}, None, "generic_caps rule"),
        ("APPROVED", {}, 112.5 * 5 + 1000, None),
        ("APPROVED", {"start_type": "intermediate"}, 225 * 5 + 2000, None),
        ("APPROVED", {"start_type": "cold"}, 450 * 5 + 3000, None),
        ("APPROVED", {"market": "RUC"}, (112.5 - 9 * 10) * 5 + 1000, None),
        ("NO_PHR", {"market": "RUC"}, 112.5 * 5 + 1000, "no PHR"),
        ("BLEND", {}, 112.5 * (2.5 + 1.5 + 0.6) + 1000, None),
        ("NO_FA", {}, 112.5 * 5 + 1000, "FA is the default"),
        ("GAPS", {}, None, "voms_hot of GAPS"),
        ("AGGREGATE", {}, 0.4 * (112.5 * 5 + 1000), None),
        ("SUPPLIED", {}, 77, None),
        ("BY_UNIT", {}, 112.5 * 5 + 4000 + 1840 + 1000, None),
        ("RMR", {"market": "RUC"}, 100 * 5.5 + 1000, None),
        ("PPA", {}, 112.5 * 5 + 1000, None),
        ("PPA_ALONE", {}, 112.5 * 5 + 5000, None),
        ("PPA_LOST", {}, None, "PPA reference NOBODY"),
    ],
)
def test_sucap(workspace, resource, where, expected, note):
    assert_result(sucap(workspace, resource, **where), "sucap", expected, note)


@pytest.mark.parametrize(
    ("table", "resource", "expected", "note"),
    [
        ("voxr", "APPROVED", 0.5 / ((3 * 6 + 12 * 3.5) / 15), None),
        ("mecap", "APPROVED", 11.25 * 5 + 3, None),
        ("mecap", "BY_UNIT", 11.25 * 5 + 2.55, None),
        ("mecap", "RMR", 10 * 5.5 + 3, None),
        ("mecap", "PPA", 11.25 * 5 + 3, None),
        ("mecap", "PPA_ALONE", 11.25 * 5 + 30, None),
        ("mecap", "PPA_LOST", None, "PPA reference NOBODY"),
        ("mecap", "GAPS", None, "gasperme"),
        ("mecap", "SUPPLIED", 7, None),
        ("mecap", "OWN_MIX", 15 * (4 + 3), None),
        ("mecap", "MAYBE_APPROVED", 75, "no verifiable costs are on file"),
        ("rteocost", "OWN_MIX", 14 * (2.5 + 7.5), None),
        ("rteocost", "RMR", 9000, None),
        ("rteocost", "SUPPLIED", 17, None),
    ],
)
def test_other_costs(workspace, table, resource, expected, note):
    assert_result(one(workspace, table, resource), table, expected, note)


@pytest.mark.parametrize(
    ("gas", "oil", "cause"), [(0.8, 0.2, "typed as 0 to 1"), (80, 10, "do not add up to 100")]
)
def test_bad_approved_fuel_shares_are_refused(tmp_path, gas, oil, cause):
    row = {"resource": "UNIT", "effective_from": DAY, **COSTS, "gasperme": gas, "oilperme": oil}
    (found,) = take_in(new_workspace(tmp_path / "data"), [write_csv(tmp_path / "costs.csv", [row])])
    assert (found.status, found.source_row) == ("refused", 2)
    assert cause in found.message


def test_bad_offered_fuel_shares_are_reported(workspace):
    assert "typed as 0 to 1" in findings(workspace, "fuel_shares_are_percentages")[0]["message"]
    assert any("RTPERFOP 10" in row["message"] for row in findings(workspace, "fuel_shares_add_up"))
