"""Prints the least sum of q x_i x_j over all vectors x of zeros and ones."""
import sys

terms = [(1 << int(i) | 1 << int(j), float(q))
         for i, j, q in map(str.split, open(sys.argv[1]))]
count = max((mask.bit_length() for mask, _ in terms), default=0)
print(min(sum(q for mask, q in terms if x & mask == mask)
          for x in range(1 << count)))
