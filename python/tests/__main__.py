"""Runs the tests of this folder, and closes with the line that the other test programs print."""
import sys
import unittest
from pathlib import Path

suite = unittest.defaultTestLoader.discover(str(Path(__file__).parent))
result = unittest.TextTestRunner(sys.stdout, verbosity=2, warnings="error").run(suite)
failed = len({getattr(test, "test_case", test) for test, _ in result.failures + result.errors})
skipped = len(result.skipped)
print(f"tests: {result.testsRun - skipped - failed} passed, {failed} failed, {skipped} skipped")
sys.exit(failed > 0 or result.testsRun == 0)
