"""The promise about digits, over more ions and states than the tests have time for.

Each printed energy is compared with a run of at least ten more digits.
"""

import sys
from decimal import Decimal
from fractions import Fraction
from itertools import product

import hprec
from hprec.numerics.precision import to_fraction

CHARGES = ["1.3", "2", "3", "7/2", "10", "47.5", "120"]
RADIAL = (4, 9, 15, 22)

#: Function, charges, states, further arguments, digits.
SWEEPS = [
    (hprec.radial_limit, ["0.97", "1", *CHARGES], ["1^1S"], {}, (*RADIAL, 33)),
    (hprec.radial_limit, CHARGES, ["2^1S", "2^3S", "3^1S", "4^3S"], {}, RADIAL),
    (hprec.radial_limit, ["1", "2", "10"], ["1^1S"], {"lmax": 2}, (5, 12)),
    (hprec.energy, ["0.95", "1", *CHARGES], ["1^1S"], {}, (3, 8, 9, 10, 13, 17)),
    (hprec.energy, ["2", "3", "10", "120"], ["2^1S", "2^3S", "3^1S", "3^3S"], {}, (4, 8, 11)),
]


def units_of_last_place(text: str, better: Fraction) -> float:
    place = Decimal(text).as_tuple().exponent
    return float(abs(Fraction(text) - better) / Fraction(10) ** place)


def main() -> int:
    deviations, shares = [], []
    for function, charges, states, options, all_digits in SWEEPS:
        for charge, state in product(charges, states):
            request = {"ion": f"Z={charge}", "state": state, **options}
            better = to_fraction(function(**request, digits=all_digits[-1] + 10).energy)
            for digits in all_digits:
                result = function(**request, digits=digits)
                deviations.append(units_of_last_place(result.to_dict()["energy"], better))
                estimate = to_fraction(result.error_estimate)
                if estimate > abs(better) / 10 ** (all_digits[-1] + 8):
                    shares.append(float(abs(to_fraction(result.energy) - better) / estimate))
            print(function.__name__, request, f"{max(deviations[-len(all_digits) :]):.2f}")
    print(
        f"{len(deviations)} energies, at most {max(deviations):.2f} units of the last place off. "
        f"The true error is at most {max(shares):.2f} of the estimate."
    )
    return max(deviations) > 1


if __name__ == "__main__":
    sys.exit(main())
