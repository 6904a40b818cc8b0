"""The program's code as a guest in Python's process."""
import contextlib
import io
import locale
import os
import signal
import subprocess
import sys
import threading
import unittest
import warnings
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import spinsht
from oracle import distance
from test_files import InFolder

ENDLESS = {"lmax": 64, "precision": 256, "trials": 1000000, "threads": 1}


def python(*words):
    return subprocess.run([sys.executable, "-B", *words], capture_output=True, text=True)


class Stopping(unittest.TestCase):
    def test_ctrl_c_ends_the_work_and_its_threads(self):
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        threads = threading.active_count()
        for call in [lambda: spinsht.sweep(**ENDLESS),
                     lambda: spinsht.condition_table(400, threads=1),
                     lambda: spinsht.diagnose(300, threads=1)]:
            timer = threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGINT])
            self.addCleanup(timer.cancel)
            with self.assertRaises(KeyboardInterrupt):
                timer.start()
                call()
            timer.join()
            self.assertEqual(threading.active_count(), threads)

    def test_progress_is_shown_on_request(self):
        class Screen(io.StringIO):
            def write(self, text):
                super().write(text)
                if "done" in text:
                    raise ZeroDivisionError

        with contextlib.redirect_stderr(Screen()) as screen, self.assertRaises(ZeroDivisionError):
            spinsht.sweep(**ENDLESS, progress=True)
        self.assertRegex(screen.getvalue(), "^0 of 1 done in")

    def test_the_callback_runs_on_the_callers_thread_and_ends_at_one(self):
        seen = []
        spinsht.sweep(2, progress=lambda done: seen.append((threading.get_ident(), done)))
        self.assertEqual(seen[-1], (threading.get_ident(), 1))


class Guest(InFolder):
    def test_threads_keep_their_own_files_and_errors(self):
        def work(seed):
            flm = spinsht.random(12, seed=seed)
            spinsht.write(f"{seed}.csv", flm)
            with self.assertRaisesRegex(spinsht.Error, f"absent{seed}:"):
                spinsht.read(f"absent{seed}")
            return (distance(spinsht.read(f"{seed}.csv").values, flm),
                    spinsht.sweep(4, seed=seed, threads=1)[0]["seed"])

        with ThreadPoolExecutor(6) as pool:
            self.assertEqual(list(pool.map(work, range(24))), [(0, seed) for seed in range(24)])
        self.assertEqual(len(os.listdir()), 24)

    def test_a_decimal_comma_changes_nothing(self):
        made = subprocess.run("localedef -i de_DE -f ISO-8859-1 ./comma", shell=True,
                              capture_output=True)
        if made.returncode != 0:
            self.skipTest("no German locale can be made")
        expected = spinsht.sweep(3, precision=[None, 80], trials=1)
        self.addCleanup(locale.setlocale, locale.LC_NUMERIC, locale.setlocale(locale.LC_NUMERIC))
        with mock.patch.dict(os.environ, LOCPATH=os.getcwd()):
            locale.setlocale(locale.LC_NUMERIC, "comma")
        rows = spinsht.sweep(3, precision=[None, 80], trials=1)
        self.assertEqual([row["bits_lost"] for row in rows], [row["bits_lost"] for row in expected])
        spinsht.write("half.csv", [0.5])
        self.assertEqual(spinsht.read("half.csv").values, [0.5])
        self.assertEqual(locale.localeconv()["decimal_point"], ",")

    def test_a_warning_can_be_an_error(self):
        with warnings.catch_warnings(), self.assertRaises(spinsht.InstabilityWarning):
            warnings.simplefilter("error")
            spinsht.sweep(30, sample_precision=24, digits=5, trials=1)

    @unittest.skipUnless(os.path.exists("/proc/self/status"), "there is no /proc")
    def test_it_neither_prints_nor_catches_signals_nor_loads_mpi(self):
        code = """if True:
            import os, spinsht
            def caught():
                return [line for line in open("/proc/self/status") if line[:6] == "SigCgt"]
            spinsht.random(0)  # the first thread makes the C library catch one signal
            before = caught()
            os.environ["OMPI_COMM_WORLD_SIZE"] = "4"
            assert len(spinsht.condition_table(4)) == 5 and spinsht.random(0, digits=30).size
            assert caught() == before and "libmpi" not in open("/proc/self/maps").read()"""
        with mock.patch.dict(os.environ, PYTHONPATH=os.path.dirname(spinsht.__path__[0])):
            result = python("-c", code)
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "", ""))


class Command(unittest.TestCase):
    def test_the_module_is_the_program(self):
        result = python("-m", "spinsht", "spectrum", "data:earth-topography.csv", "-L", "0")
        self.assertAlmostEqual(float(result.stdout.split(",")[-1]), 8465.861**2)
        result = python("-m", "spinsht", "random")
        self.assertEqual((result.returncode, result.stderr[:24]), (2, "spinsht: random needs -L"))
