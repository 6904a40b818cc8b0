import ctypes
import functools
import operator
import signal
import unittest

import spinsht
from oracle import coefficients, distance
from spinsht import _progress
from spinsht._precision import arithmetic_of
from spinsht._options import Options

FLM = coefficients(24)


class Progress(unittest.TestCase):
    def test_it_rises_to_one(self):
        seen = []
        spinsht.inverse(FLM, threads=1, progress=seen.append)
        self.assertGreater(len(seen), 2)
        self.assertEqual(seen, sorted(seen))
        self.assertEqual(seen[-1], 1)

    def test_an_exception_cancels_and_reaches_the_caller(self):
        for precision in [None, 64]:
            for call in [functools.partial(spinsht.inverse, FLM),
                         functools.partial(spinsht.rotate, FLM, 1, 2, 3),
                         functools.partial(spinsht.evaluate, FLM, 1, 2),
                         functools.partial(spinsht.condition, 24, 17)]:
                seen = []
                with self.assertRaises(ZeroDivisionError):
                    call(precision=precision, progress=lambda done: seen.append(done) or 1 / 0)
                self.assertEqual(len(seen), 1)

    def test_the_callback_may_use_the_library(self):
        seen = []
        samples = spinsht.inverse(FLM, progress=lambda done: seen.append(spinsht.inverse([done])))
        self.assertGreater(len(seen), 1)
        self.assertEqual(distance(samples, spinsht.inverse(FLM)), 0)


class Interrupt(unittest.TestCase):
    def setUp(self):
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)

    def test_ctrl_c_that_is_pending_as_c_calls_back_cancels(self):
        # No bytecode runs between the two steps, so the signal is first seen in the callback.
        steps = [functools.partial(ctypes.CDLL(None)["raise"], signal.SIGINT.value),
                 functools.partial(_progress.CALLBACK, _progress.CALLBACK_DATA, 0.5)]
        answers = []
        with self.assertRaises(KeyboardInterrupt):
            _progress.run(answers.extend, map(operator.methodcaller("__call__"), steps))
        self.assertEqual(answers, [0, 1])

    def test_ctrl_c_stops_planning(self):
        steps = [functools.partial(ctypes.CDLL(None)["raise"], signal.SIGINT.value)]
        for precision in [None, 64]:
            arithmetic, handle = arithmetic_of(precision), ctypes.c_void_p()
            create = functools.partial(arithmetic.function("plan_create"), ctypes.byref(handle), 24,
                                       0, *arithmetic.precision_arguments, ctypes.byref(Options()))
            with self.assertRaises(KeyboardInterrupt):
                _progress.run(list, map(operator.methodcaller("__call__"), [*steps, create]))
            self.assertIsNone(handle.value)

    def test_a_plan_works_after_ctrl_c(self):
        seen = []

        def interrupt_once(done):
            seen.append(done)
            if len(seen) == 1:
                signal.raise_signal(signal.SIGINT)

        plan = spinsht.Plan(24, progress=interrupt_once)
        self.assertRaises(KeyboardInterrupt, plan.inverse, FLM)
        self.assertEqual(len(seen), 1)
        self.assertEqual(distance(plan.inverse(FLM), spinsht.inverse(FLM)), 0)
