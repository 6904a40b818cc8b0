"""Shows that layers.py finds each kind of fault, in small invented trees."""
import contextlib
import io
import subprocess
import tempfile
import unittest
from pathlib import Path

import layers


def faults(tree: dict[str, str]) -> list[str]:
    """`tree` gives the names that each file includes, separated by spaces."""
    return layers.faults_in({path: "".join(f'#include "{name}"\n' for name in names.split())
                             for path, names in tree.items()})


class Layers(unittest.TestCase):
    def expect(self, text: str, tree: dict[str, str]) -> None:
        found = faults(tree)
        self.assertEqual(len(found), 1, found)
        self.assertIn(text, found[0])

    def test_includes_that_go_down_pass(self) -> None:
        self.assertEqual(faults({"cli/a.c": "core/a.h config.h", "src/core/a.c": "core/a.h",
                                 "src/core/a.h": "arith.h base/b.h", "src/base/b.h": ""}), [])

    def test_an_include_that_goes_up(self) -> None:
        for name in ("core/a.h", "src/core/a.h", "../core/a.h"):
            self.expect("src/double/b.c:2 includes src/core/a.h, which is above",
                        {"src/double/b.c": f"math.h {name}", "src/core/a.h": ""})

    def test_base_has_no_arithmetic(self) -> None:
        self.expect("above", {"src/base/a.c": "arith.h"})

    def test_the_core_names_no_back_end(self) -> None:
        self.expect("one arithmetic", {"src/core/a.c": "mp/b.h", "mp/b.h": ""})

    def test_a_formats_subfolder_counts_as_formats(self) -> None:
        self.assertEqual(faults({"src/io/formats/table.c": "io/formats/csv/a.h",
                                 "src/io/formats/csv/a.h": "io/formats/format.h",
                                 "src/io/formats/format.h": ""}), [])
        self.expect("above", {"src/io/formats/csv/a.c": "io/files.h", "src/io/files.h": ""})

    def test_a_cycle_of_folders(self) -> None:
        self.expect("a cycle of folders", {
            "experiments/a/x.c": "experiments/b/y.h", "experiments/b/y.h": "",
            "experiments/b/z.c": "experiments/a/w.h", "experiments/a/w.h": ""})

    def test_a_cycle_of_modules(self) -> None:
        self.expect("a cycle of modules", {
            "src/core/a.c": "core/b.h", "src/core/b.c": "core/c.h", "src/core/c.h": "core/a.h",
            "src/core/a.h": "", "src/core/b.h": ""})

    def test_an_unknown_folder(self) -> None:
        self.expect("src/io/new/ has no row", {"src/io/new/a.c": ""})

    def test_a_fault_in_a_checkout_sets_the_exit_status(self) -> None:
        with tempfile.TemporaryDirectory() as root, contextlib.redirect_stdout(io.StringIO()):
            subprocess.run(["git", "init", "-q", root], check=True, stderr=subprocess.DEVNULL)
            Path(root, "src/base").mkdir(parents=True)
            for header, status in (("stdio.h", 0), ("arith.h", 1)):
                Path(root, "src/base/a.c").write_text(f"#include <{header}>\n")
                self.assertEqual(layers.main(root), status)


if __name__ == "__main__":
    unittest.main()
