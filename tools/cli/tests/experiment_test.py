#!/usr/bin/env python3
"""What an experiment reads and writes."""

import re
import shutil
import unittest
from html.parser import HTMLParser
from pathlib import Path

from experiments import CONFIG, TUNING, TWO_CONFIGS, ExperimentTest


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.attributes, self.text = [], set(), ""
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self.text += data + "\n"


class ResultsTest(ExperimentTest):
    def test_the_sample_gives_a_verdict_and_every_kind_of_plot(self):
        out, _ = self.run_program("experiment", "experiment.textproto", "--output=out")
        self.assertEqual(len(self.rows()), 150)
        self.assertIn("This rests on 25 runs of each config on 5 problems", out)
        page = Page(self.read("out/report.html"))
        self.assertIn("Friedman's test over 5 problems", page.text)
        self.assertLessEqual({"rect", "polyline", "circle"}, set(page.tags))
        self.assertFalse({"src", "href"} & page.attributes)
        self.assertNotRegex(self.read("out/report.html"), r"\b(nan|inf)\b")

    def test_a_run_is_what_solve_gives_and_check_confirms(self):
        self.experiment(TWO_CONFIGS.replace('"small', '"school'))
        row = self.rows()[-1]
        self.assertEqual((row["config"], row["seed"], row["best_known"]), ("eager", "2", "5"))
        run = f"out/{row['folder']}"
        self.start(
            "solve", "school.textproto", f"--config={run}/config.textproto", "--seed=2",
            "--threads=1", "--iterations=2000", "--output=again.csv", "--summary=summary.json",
        ).communicate()
        self.assertEqual(self.read("again.csv"), self.read(f"{run}/timetable.sol"))
        for name in ("soft_cost", "hard_violations", "moves_evaluated", "lower_bound"):
            self.assertEqual(int(row[name]), self.summary()[name], name)
        self.assertIn("history {", self.read(f"{run}/run.textproto"))

    def test_patterns_are_relative_to_the_proto_or_to_data(self):
        data = self.folder / "a [b]* {c,d}"
        data.mkdir()
        for name in ("p10.ectt", "p2.ectt"):
            shutil.copy(self.folder / "tiny.ectt", data / name)
        text = f"""configs {{ {CONFIG} }}
            configs {{ method: "quikfix" }} budgets {{ iterations: 9 }}
            problems {{ files: "p*.ectt" formulation: "UD1" configs: "quikfix" }}
            problems {{ files: "p2.ectt" formulation: "UD3"
                       budgets {{ iterations: 8 threads: 2 }} }}"""
        (data / "e.textproto").write_text(text)
        self.run_program("experiment", str(data / "e.textproto"), "--output=out")
        self.assertEqual(self.column("problem"), ["p2", "p10", "p2", "p2"])
        self.assertEqual(self.column("threads"), ["1", "1", "2", "2"])
        self.assertIn("3 runs, 0 to do", self.experiment(text, f"--data={data}")[1])

    def test_names_stay_text(self):
        name = "=1+<script>alert('x')</script>,\"&"
        quoted = name.replace('"', '\\"')
        text = TWO_CONFIGS.replace("eager", quoted).replace("files:", f'name: "{quoted}" files:')
        out, _ = self.experiment(f'name: "{quoted}" description: "\\033[2J{quoted}"' + text)
        self.assertEqual(self.column("config")[-1], "'" + name)
        page = Page(self.read("out/report.html"))
        self.assertNotIn("script", page.tags)
        self.assertIn(name, page.text)
        self.assertNotIn("\033", page.text + out)

    def test_the_winner_of_a_race_is_a_config(self):
        out, _ = self.experiment(TUNING)
        self.assertIn("and is validated", out)
        self.assertEqual(self.column("stage"), ["race"] * 60 + ["validation"] * 10)
        self.assertEqual(set(self.column("problem")[60:]), {"tiny"})
        tried = {
            int(re.search(r"idle_iterations: (\d+)", self.read(f"out/{run}/config.textproto"))[1])
            for run in self.column("folder")
        }
        self.assertEqual(tried, {1, 10, 18, 32, 56, 100, 178, 316, 562, 1000})
        winner = self.read("out/winner.textproto")
        self.assertIn(f'name: "{self.column("config")[-1]}"', winner)
        err = self.start("solve", "tiny.tim", "--config=out/winner.textproto", "--iterations=9")
        self.assertIn("with method base #", err.communicate()[1])
        records = self.records()
        self.experiment(TUNING)
        self.assertEqual((self.records(), self.read("out/winner.textproto")), (records, winner))
        again = TUNING.replace(CONFIG, 'file: "out/winner.textproto"')
        self.assertIn("would overwrite the input", self.experiment(again, code=1)[1])

    def test_the_folder_of_the_first_release_still_opens(self):
        words = ("experiment", "experiment-v1/experiment.textproto", "--output=experiment-v1")
        self.output = "experiment-v1"
        self.assertIn("another build", self.run_program(*words, "--collect")[1])
        self.assertEqual(self.column("soft_cost"), ["7", "7"])
        record = next(iter(self.records()))
        record.write_text(record.read_text().replace("format_version: 1", "format_version: 2"))
        err = self.run_program(*words, "--collect", code=1)[1]
        self.assertRegex(err, r"textproto:1: .*version 2")

    def test_the_first_release_s_runs_of_a_method_that_has_changed_are_found(self):
        folder = "experiment-v1-default"
        self.output = folder
        proto = f"{folder}/experiment.textproto"
        self.run_program("experiment", proto, f"--output={folder}", "--collect")
        self.assertEqual(self.column("status"), ["feasible"] * 3)

    def test_an_experiment_on_the_phases_of_default_runs_the_script(self):
        err = self.experiment(
            """problems { files: "tiny.ctt" } budgets { iterations: 2000 }
            configs { method: "default" clear: "phases[strict,loose].annealing" }"""
        )[1]
        self.assertIn('means the method "scripted"', err)
        self.assertIn('name: "melt"', self.read(f"out/{self.rows()[0]['folder']}/config.textproto"))


class MistakesTest(ExperimentTest):
    def mistakes(self, text):
        out, err = self.experiment(text, code=1)
        self.assertEqual(out, "")
        self.assertFalse((self.folder / "out").exists())
        return err.splitlines()

    def expect(self, *lines):
        """Each is a line of the proto, and what is said about it, if anything."""
        told = self.mistakes("\n".join(line for line, _ in lines))
        wanted = [(number, cause) for number, (_, cause) in enumerate(lines, 1) if cause]
        self.assertEqual(len(told), len(wanted), told)
        for message, (number, cause) in zip(told, wanted):
            self.assertRegex(message, f"^e.textproto:{number}: .*{re.escape(cause)}")

    def test_all_come_at_once_with_their_lines(self):
        self.write("bad.textproto", "phases { opening: RANDOM_ASSIGNMENT\nbudget_share: 3 }")
        self.expect(
            ('problems { files: "nothing*.ctt" }', "no file matches"),
            ('problems { files: "tiny.ctt" formulation: "UD9" }', "no formulation"),
            ('problems { files: "tiny.ctt"', ""),
            ('  best_known { key: "tine" value: 1 }', 'did you mean "tiny"'),
            ('  configs: "z" }', 'unknown config "z"'),
            ('configs { method: "defualt" }', 'did you mean "default"'),
            ('configs { file: "bad.textproto" }', "bad.textproto:2: budget_share"),
            ('configs { name: "both" file: "f" method: "mend" }', "exactly one"),
            ('configs { method: "quikfix"', ""),
            ('  set: "phases[repiar].tabu = {}"', 'did you mean "repair"'),
            ('  set: "phases" }', "PATH = VALUE"),
            ('configs { method: "quikfix" }', "give this one a name"),
            ('configs { name: "q" method: "quikfix" set: "phases[0].budget_share = 2" }', "0 to 1"),
            ("configs { config { phases { opening: RANDOM_ASSIGNMENT", ""),
            ("  climb_probability: 2 } } }", "climb_probability must be"),
            ("budgets { threads: 2 }", "needs seconds or iterations"),
            ("budgets { seconds: nan }", "seconds must be"),
            ("seed_count: -1", "seed_count must be"),
            ('slurm { options: "other.sh" }', "--partition=short"),
        )

    def test_those_of_tuning(self):
        self.expect(
            ('problems { files: "tiny.ctt" } configs { method: "quikfix" }', ""),
            ("budgets { seconds: 1 }", ""),
            ("budgets { seconds: 2 }", "one budget"),
            ("tuning { candidates: 3", "candidates must be from 17"),
            ('validation { files: "tiny.ctt" }', "in the race too"),
            ('ranges { path: "name" most: 1 }', "not a number"),
            ('ranges { path: "phases[0].budget_share" least: 1 most: 1 }', "below its most"),
            ('ranges { path: "phases[0].budget_share" most: 1 logarithmic: true }', "above 0"),
            ('ranges { path: "phases[0].weights.hard" most: 9 } }', ""),
        )

    def test_flags_and_versions(self):
        self.assertIn("version 2", self.mistakes("format_version: 2 novel: 1")[0])
        self.write("e.textproto", TWO_CONFIGS)
        self.refuses("experiment e.textproto", "needs --output")
        self.refuses("experiment e.textproto --output=out --cores=0", "--cores must be")
        self.refuses("experiment e.textproto --output=out --collect --slurm", "does no runs")
        self.refuses("experiment e.textproto --output=out --collect", "no run of this experiment")
        self.refuses("experiment e.textproto --output=tiny.ctt", "tiny.ctt: cannot make it")
        err = self.experiment(TWO_CONFIGS, "--slurm", code=1, env={"PATH": "none"})[1]
        self.assertIn("cannot run squeue", err)

    def test_the_protos_of_the_manual_lack_only_their_data(self):
        protos = sorted(Path("docs/experiments").glob("*.textproto"))
        self.assertTrue(protos)
        for proto in protos:
            words = ("experiment", str(proto.absolute()), "--data=none", "--output=out")
            for line in self.run_program(*words, code=1)[1].splitlines():
                self.assertIn("no file matches", line)


if __name__ == "__main__":
    unittest.main()
