import os
import subprocess
import sys
import unittest

import numpy as np

import spinsht
from spinsht import InvalidArgument, Plan

FLM = np.ones(9, complex)


class Arguments(unittest.TestCase):
    def test_wrong_shapes_never_reach_c(self):
        for precision in [None, 64]:
            plan = Plan(2, precision=precision)
            for shape in [(), (0,), (8,), (16,), (3, 3), (9, 1), (15,), (5, 3), (3, 5, 1)]:
                for method in [plan.inverse, plan.forward, plan.inverse_adjoint,
                               plan.forward_adjoint]:
                    with self.assertRaisesRegex(InvalidArgument, "takes the shape"):
                        method(np.ones(shape))
            for shape in [(), (0,), (8,), (3, 3, 1), (0, 5)]:
                for function in [spinsht.inverse, spinsht.forward, spinsht.eth, spinsht.spectrum]:
                    with self.assertRaisesRegex(InvalidArgument, "shape"):
                        function(np.ones(shape), precision=precision)
            with self.assertRaisesRegex(InvalidArgument, "does not match"):
                spinsht.evaluate(FLM, [1, 2], [1, 2, 3], precision=precision)
            with self.assertRaisesRegex(InvalidArgument, "beta must be one number"):
                spinsht.rotate(FLM, 0, [], 0, precision=precision)

    def test_unfit_out(self):
        plan, whole, frozen = Plan(2), np.zeros(30, complex), np.zeros((3, 5), complex)
        frozen.flags.writeable = False
        for out in [whole[:14], whole[::2].reshape(3, 5), whole[:15].reshape(5, 3).T, frozen]:
            with self.assertRaisesRegex(InvalidArgument, "out must"):
                plan.inverse(FLM, out=out)
        for out in [np.zeros((3, 5)), np.zeros((3, 5), ">c16"), [[0] * 5] * 3]:
            with self.assertRaisesRegex(TypeError, "out must"):
                plan.inverse(FLM, out=out)
        with self.assertRaisesRegex(InvalidArgument, "overlap"):
            plan.inverse(whole[14:23], out=whole[:15].reshape(3, 5))

    def test_integers_do_not_wrap_around(self):
        big = 2**32 + 2
        for name in ["lmax", "spin", "ntheta", "nphi", "threads", "precision"]:
            with self.assertRaisesRegex(InvalidArgument, name):
                Plan(**{"lmax": 2, name: big})
            with self.assertRaisesRegex(TypeError, name):
                Plan(**{"lmax": 2, name: 2.5})
        for call in [lambda: spinsht.eth(FLM, big), lambda: spinsht.wigner_d(2, big, 0, 1),
                     lambda: spinsht.delta(2, 0, big), lambda: spinsht.condition(2, big)]:
            self.assertRaisesRegex(InvalidArgument, "out of range", call)

    def test_an_index_of_numpy_integers_does_not_wrap_around(self):
        self.assertEqual(spinsht.index(np.int16(200), np.int16(-3)), 40197)
        self.assertEqual(spinsht.index(np.int32(46341), np.int32(0)), 2147534622)
        self.assertRaisesRegex(TypeError, "degree", spinsht.index, 1.5, 0)

    def test_a_plan_cannot_be_resized(self):
        with self.assertRaises(AttributeError):
            Plan(2).lmax = 1

    def test_errors_name_their_cause(self):
        for kind, cause, call in [
            (ValueError, "largest degree", lambda: Plan(-1)),
            (ValueError, "largest degree", lambda: spinsht.wigner_d(2**30, 0, 0, 1, precision=64)),
            (ValueError, "spin", lambda: Plan(2, 3)),
            (ValueError, "real field", lambda: spinsht.inverse(FLM, 1, real=True)),
            (ValueError, "precision", lambda: Plan(2, precision=1)),
            (ValueError, r"too coarse.*\(3, 5\) would do", lambda: Plan(2, nphi=4)),
            (ValueError, "no one shape", lambda: spinsht.inverse([[1], [1, 2]])),
            (ValueError, "no order 6", lambda: spinsht.wigner_d(5, 0, 6, 1)),
            (ValueError, "up to 2, not 3", lambda: spinsht.forward(np.ones((3, 5)), lmax=3)),
            (ValueError, "one of mcewen, mw", lambda: Plan(2, grid="icosahedral")),
            (ValueError, "no order", lambda: spinsht.index(1, 2)),
            (ValueError, "no order", lambda: spinsht.condition(5, -6)),
            (ValueError, "not both", lambda: spinsht.condition(2, 1, digits=5, precision=64)),
            (ValueError, "masked", lambda: spinsht.forward(np.ma.masked_equal(np.eye(3), 0))),
            (NotImplementedError, "lacks", lambda: Plan(2, wigner="exact")),
            (MemoryError, "needs about", lambda: Plan(100000, wigner="risbo")),
            (FloatingPointError, "not finite", lambda: spinsht.inverse(FLM * np.nan)),
        ]:
            with self.subTest(cause), self.assertRaisesRegex(kind, cause) as caught:
                call()
            self.assertIsInstance(caught.exception, spinsht.Error)

    def test_nothing_is_discarded_silently(self):
        with self.assertRaisesRegex(TypeError, "precision=BITS"):
            spinsht.forward(spinsht.inverse(FLM, precision=128))
        with self.assertRaisesRegex(TypeError, "expected numbers"):
            spinsht.inverse(["1"])
        for precision in [None, 64]:
            with self.assertRaisesRegex(TypeError, "expected real numbers"):
                spinsht.evaluate(FLM, 1j, 0, precision=precision)

    def test_missing_libraries_are_explained(self):
        result = subprocess.run([sys.executable, "-B", "-c", "import spinsht"], capture_output=True,
                                env={**os.environ, "SPINSHT_LIBDIR": os.devnull}, text=True)
        self.assertRegex(result.stderr, r"ImportError: .*libspinsht.*\$SPINSHT_LIBDIR")
