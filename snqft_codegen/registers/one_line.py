"""Turn the images g(1) … g(n) into digits, in place and without garbage.

The digits name the coset representatives of the paper's "Transversals and induced representations". We start
from the last point, whose image gives digit n. Dividing g by that representative changes the other images
into a permutation of n − 1 points, and we repeat.
"""

from functools import cache, reduce
from itertools import chain
from operator import xor

from ..arithmetic.adders import add_into, carries_out, less_than
from ..arithmetic.constants import add_constant, increment_modulo, reverse, width_for
from ..ir.builder import Builder
from ..ir.nodes import Qubits, Subroutine, bits_of, split
from ..ir.tags import Kind, Tag
from .words import letters_of


def image_registers(n: int, digits: Qubits, spare: Qubits) -> list[Qubits]:
    """Each digit's register, widened by spare qubits that the conversion returns to zero."""
    unused = iter(spare)
    return [(*d, *(next(unused) for _ in range(width_for(n) - len(d)))) for d in letters_of(digits, n)]


def recode(c: Builder, digits: Qubits, n: int, before: str, after: str, spare: Qubits | None = None) -> None:
    """Between two transversals' digits and "one-line". Images also take the spare qubits, which are 0."""
    if before == after:
        return
    with c.ancilla("images", 0 if spare else n * width_for(n) - len(digits)) as borrowed:
        images = tuple(chain.from_iterable(image_registers(n, digits, spare or borrowed)))
        if before != "one-line":
            c.call(to_digits(n, before), images, inverse=True)
        c.call(to_digits(n, after), images)


@cache
def to_digits(n: int, transversal: str) -> Subroutine:
    c = Builder(
        f"to_{transversal}_digits_{n}",
        f"From images to the digits of the {transversal} transversal.",
        Tag(Kind.TO_DIGITS, n, (transversal,)),
    )
    images = split(c.updates("images", n * width_for(n), "images"), width_for(n) or 1)
    # The XOR of all the images is a constant. So the first can be erased at once, and needs no arithmetic.
    for image in images[1:]:
        c.xor(image, images[0])
    c.x(*bits_of(images[0], reduce(xor, range(n))) if images else ())
    for m in range(n, 1, -1):
        *others, last = (image[: width_for(m)] for image in images[1:m])
        if transversal == "insertion":
            for image in others:
                c.call(_close_gap(len(last)), last, image)
            reverse(c, last, m)
        else:
            with c.computed(reverse, c, last, m):
                for image in others:
                    c.call(_add_modulo(m), last, image)
            increment_modulo(c, last, m)
    return c.finish()


@cache
def _close_gap(width: int) -> Subroutine:
    c = Builder(f"close_gap_{width}", "Decrement the image if it lies above the gap, which it never equals.")
    gap, image = c.reads("gap", width), c.updates("image", width)
    with c.ancilla("above") as above, c.conjugated(c.x, *gap):
        # The lowest bits matter only if all the others agree. Then they differ, since image ≠ gap, and the
        # image is larger exactly if its lowest bit is 1. So that bit can serve as the comparison's carry in.
        c.call(carries_out(width - 1, True), gap[1:], image[1:], image[:1], above)
        add_into(c, above, image, subtract=True)
        # Now the image lies below the gap exactly where it did not move.
        c.x(*above)
        with c.conjugated(c.x, *gap, *image):
            c.call(carries_out(width, False), gap, image, (), above, inverse=True)
    return c.finish()


@cache
def _add_modulo(modulus: int) -> Subroutine:
    width = width_for(modulus)
    c = Builder(f"add_modulo_{modulus}", f"image += shift, modulo {modulus}.")
    shift, image = c.reads("shift", width), c.updates("image", width)
    with c.ancilla("negative") as negative:
        add_into(c, shift, (*image, *negative))
        c.call(add_constant(width + 1, modulus), (*image, *negative), inverse=True)
        with c.when(*negative):
            c.call(add_constant(width, modulus), image)
        c.call(less_than(width), image, shift, negative)
        c.x(*negative)
    return c.finish()
