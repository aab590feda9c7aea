"""The coherent embedding's error through the bit-exact models, beside its budget."""

import math
from random import Random

import numpy as np
from measure import print_headings, print_row

from snqft_codegen.analysis.embedding_model import hard_shapes, model_error
from snqft_codegen.constructions.coherent.corners import Room
from snqft_codegen.constructions.coherent.embedding import METHODS

BITS = (20, 32)
