"""Runs the tests of this folder, and closes with the line that the other test programs print."""
import sys
import unittest
from pathlib import Path


def names(tests):
    """A subtest stands for its test."""
    return {getattr(test, "test_case", test).id() for test in tests}


class Result(unittest.TextTestResult):
    passed = 0  # unittest reports no success for a test that skipped a subtest

    def addSuccess(self, test):
        super().addSuccess(test)
        self.passed += 1


suite = unittest.defaultTestLoader.discover(str(Path(__file__).parent))
runner = unittest.TextTestRunner(sys.stdout, verbosity=2, warnings="error", resultclass=Result)
result = runner.run(suite)
failed = names(test for test, _ in result.failures + result.errors)
skipped = names(test for test, _ in result.skipped) - failed
print(f"tests: {result.passed} passed, {len(failed)} failed, {len(skipped)} skipped")
sys.exit(bool(failed) or result.passed == 0)
