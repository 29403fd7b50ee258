"""run.py ADD_ON SAPIVOICES REPORT: tests the add-on in a folder against the command line, and writes the totals as NUnit does."""

import os
import sys
import unittest
from pathlib import Path

here = Path(__file__).parent
add_on, program, report = (Path(argument).resolve() for argument in sys.argv[1:])
os.environ.update(SAPIVOICES_ADD_ON=str(add_on), SAPIVOICES_PROGRAM=str(program))
sys.path[:0] = [str(here / "standin"), str(add_on)]

result = unittest.TextTestRunner().run(unittest.defaultTestLoader.discover(str(here)))
# A test may fail in several of its cases.
failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
total = result.testsRun
report.write_text(f'<test-run total="{total}" passed="{total - failed}" failed="{failed}" skipped="0" inconclusive="0" />')
sys.exit(1 if failed else 0)
