"""What the chapters' prose says about our stored timings. Nothing is timed here.

A downloaded chapter reads the timings of whichever release is installed, so it cannot assert on
them. If a test fails after a new run, rewrite the sentence that it stands for.
"""

import numpy as np
import pandas as pd

from bbmp_book import RESULTS


def stored(name, **options):
    return pd.read_csv(RESULTS / f"{name}.csv", **options)


def ratios(suite):
    tasks = stored(f"bench/{suite}", index_col="task")
    return tasks.seconds / tasks.peer_s


def esa_seconds(edges):
    return stored("bench/scaling", index_col="m").esa_s[edges]


class TestHalving:
    def test_ssg_is_quickest_on_all_but_the_smallest_graph(self):
        quickest = stored("halving", index_col="method").groupby("nodes").milliseconds.idxmin()
        assert set(quickest.iloc[1:]) == {"SSG"}


class TestGraphic:
    def test_esa_takes_under_a_millisecond(self):
        assert stored("table1").esa_s.max() < 0.001

    def test_enumeration_takes_nanoseconds_a_tree_and_would_take_months_for_one_row(self):
        table = stored("table1", dtype={"trees": str})
        for_a_tree = table.ce_s.sum() / table.ce_trees.sum()
        assert 2e-9 < for_a_tree < 10e-9
        row = table.loc[24]
        months = float(row.trees) * for_a_tree / (30 * 24 * 3600)
        assert (row.n, row.m, round(months)) == (15, 100, 3)

    def test_nine_times_the_reds_take_twice_the_time(self):
        by_reds = stored("running-time").query("series == 'reds'").groupby("reds").esa_s.mean()
        assert round(by_reds[13_500] / by_reds[1500]) == 2


class TestUniform:
    def test_a_call_takes_no_longer_with_more_items(self):
        table = stored("table2")
        for_a_call = (table.esa_s / (table.n / 2)).groupby(table.n).mean()
        assert for_a_call[100] <= for_a_call[20]

    def test_two_rows_of_one_size_differ(self):
        earlier, later = stored("table2").query("n == 50 and reds == 21").esa_s
        assert 1.5 < earlier / later < 2

    def test_esa_overtakes_the_dp_for_one_front(self):
        jobs = stored("running-time-jobs", index_col="n")
        gain = jobs.one_front_dp_s / jobs.one_front_esa_s
        assert gain[20] < 1
        assert (round(gain[50]), round(gain[100]), round(gain[1000], -1)) == (1, 2, 80)

    def test_the_dp_leads_for_all_fronts_up_to_a_thousand_items(self):
        jobs = stored("running-time-jobs", index_col="n")
        lead = jobs.fronts_esa_s / jobs.fronts_dp_s
        assert lead[2000] < 1 < lead.loc[:1000].min()
        assert round(lead[100]) == 10

    def test_listing_the_bases(self):
        jobs = stored("running-time-jobs", index_col="n")
        hundred = jobs.loc[100]
        assert round(hundred.bases_swaps_s / hundred.bases_dp_s, -1) == 40
        assert round(hundred.bases_table2_s / hundred.bases_dp_s) == 13
        assert round(hundred.bases_table2_s / hundred.fronts_esa_s, -1) == 30
        exponent = np.log(hundred.bases_table2_s / jobs.bases_table2_s[20]) / np.log(5)
        assert round(exponent, 1) == 2.7

    def test_the_gap_in_table_2(self):
        hundred = stored("running-time-jobs", index_col="n").loc[100]
        in_table_2 = stored("table2").query("n == 100").mean()
        assert round(in_table_2.dp_s / in_table_2.esa_s, -2) == 100
        assert round(hundred.fronts_esa_s / in_table_2.esa_s) == 7


class TestHowFast:
    def test_the_front_against_our_own_tree(self):
        scaling = stored("bench/scaling", index_col="m")
        to_own = scaling.esa_s / scaling.kruskal_s
        assert (to_own.min().round(1), to_own.max().round(1)) == (2.0, 3.2)
        assert (to_own.loc[10**5 :].round() == 3).all()

    def test_the_front_against_one_tree_of_the_peers(self):
        scaling = stored("bench/scaling", index_col="m")
        quicker_peer = scaling[["scipy_s", "rustworkx_s"]].min(axis=1)
        large, small = scaling.loc[45_000:], scaling.loc[1000]
        assert (large.esa_s < quicker_peer.loc[45_000:]).all()
        assert (3 * large.kruskal_s < quicker_peer.loc[45_000:]).all()
        assert (large.esa_s / large.rustworkx_s).is_monotonic_increasing
        assert small.esa_s > max(small.scipy_s, small.rustworkx_s)

    def test_the_growth_is_nearly_linear(self):
        assert 100 < esa_seconds(10**7) / esa_seconds(10**5) < 100**1.3

    def test_the_share_of_each_part(self):
        parts = stored("bench/parts", index_col="m").drop(columns="n")
        shares = parts.div(parts.sum(axis=1), axis=0)
        assert shares.kruskal_s.between(0.35, 0.45).all()
        assert shares.loc[10**6 :, ["ssg_s", "rest_s"]].stack().between(0.2, 0.3).all()

    def test_a_graph_with_no_swap(self):
        scaling = stored("bench/scaling")
        all_green = scaling.own_tree_s / scaling.kruskal_s
        assert (all_green.min().round(1), all_green.max().round(1)) == (1.6, 2.0)

    def test_the_other_methods(self):
        seconds = stored("bench/methods", index_col="method").query("m == 45_000").seconds
        two_forests = seconds["two forests, then weighted sums"]
        assert round(two_forests / seconds["ESA"], -1) == 50
        assert two_forests < seconds["ESA, readable"] < seconds["weighted sums, scipy"]

    def test_the_awkward_shapes(self):
        shapes = pd.concat([stored("bench/cliffs"), stored("bench/against_esa")]).set_index("shape")
        to_control = shapes.esa_s / shapes.control_s
        to_own = shapes.esa_s / shapes.kruskal_s
        to_scipy = shapes.esa_s / shapes.scipy_s
        assert shapes.m.between(0.99e6, 1e6).all()
        assert (to_control.idxmax(), round(to_control.max())) == ("nested cliques", 5)
        assert to_own["nested cliques"] < 1.2
        assert to_own.nlargest(5).round().to_dict() == {
            "two trees": 10,
            "cheap reds, sparse": 6,
            "cheap reds": 4,
            "grid": 4,
            "the paper's kind, sparse": 4,
        }
        assert to_scipy[to_scipy > 1].round().to_dict() == {
            "two trees": 2,
            "cheap reds, sparse": 2,
            "grid": 1,
            "the paper's kind, sparse": 1,
            "equal costs": 3,
            "complete, equal costs": 6,
        }

    def test_the_other_routes(self):
        seconds = stored("bench/other_inputs", index_col="task").seconds
        assert 30 < seconds.filter(regex="^networkx").item() / esa_seconds(45_000) < 40
        halves = ratios("other_inputs").filter(regex="^half")
        assert len(halves) and halves.round().between(10, 15).all()

    def test_the_simple_rule(self):
        simple = stored("bench/simple_rule")
        simple["growth"] = simple.fast_s / simple.tenth_s
        simple["gain"] = simple.readable_s / simple.fast_s
        caps, *on_random_graphs, chain = simple.itertuples()
        assert round(caps.growth) == 10 and caps.gain > 100
        assert all(row.growth < 30 and 10 < row.gain < 20 for row in on_random_graphs)
        assert 50 < chain.growth < 100 and chain.gain < 1.5

    def test_the_recipes(self):
        fixed, from_frame, from_lists, linear = stored("bench/questions").itertuples()
        assert fixed.seconds < 2 * fixed.peer_s
        assert from_frame.seconds < from_lists.seconds
        assert 10 * linear.seconds < linear.peer_s

    def test_counting_and_listing(self):
        *counts, first, first_two, deeper, deeper_and_larger, refusal = ratios("growth")
        assert max(counts) < 20 and first < 2 and first_two > 100 and refusal < 1
        assert deeper < 2 and deeper_and_larger < 4

    def test_three_levels(self):
        seconds = stored("bench/ternary").query("m == 45_000").seconds
        assert len(seconds) and seconds.between(500 * esa_seconds(45_000), 10).all()

    def test_the_start_of_a_process(self):
        _, small, compiling, cached = stored("bench/start_up").seconds
        assert small < cached / 2 and cached < compiling

    def test_the_command_line(self):
        files = stored("bench/command_line")
        files["ratio"] = files.seconds / files.pandas_s
        three_rows, million, named, unrounded, ten_million = files.itertuples()
        assert three_rows.ratio < 1
        assert [round(row.ratio) for row in (million, named, ten_million)] == [2, 1, 5]
        assert unrounded.seconds > max(million.seconds, named.seconds)
        assert esa_seconds(10**6) < million.seconds / 2
        assert esa_seconds(10**7) < ten_million.seconds / 2
