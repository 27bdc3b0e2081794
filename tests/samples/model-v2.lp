\ coverkit version=2 sets=7 clusters=3 elements=7 goal=budget
\ coverkit version=2 waivers=11-17
Maximize
 weight: 0 x1 + 0 x2 + 0 x3 + 0 x4 + 0 x5
  + 0 x6 + 0 x7 + 0 y1 + 0 y2 + 0 y3
  - 1 u1 - 1 u2 - 1 u3 - 1 u4 - 1 u5
  - 1 u6 - 1 u7 + 7 offset
Subject To
 c1: x1 + x3 + x6 + 2 u1 >= 2
 c2: x3 + x4 + x6 + 2 u2 >= 2
 c3: x4 + x5 + x6 + 2 u3 >= 2
 c4: x1 + x6 + 2 u4 >= 2
 c5: x2 + x3 + x7 + 2 u5 >= 2
 c6: x2 + x5 + x7 + 2 u6 >= 2
 c7: x1 + x7 + 2 u7 >= 2
 c8: y1 - x1 >= 0
 c9: y1 - x2 >= 0
 c10: y1 - x3 >= 0
 c11: y2 - x4 >= 0
 c12: y2 - x5 >= 0
 c13: y3 - x6 >= 0
 c14: y3 - x7 >= 0
 c15: x1 >= 1
 c16: offset >= 1
 budget: 4 x1 + 3 x2 + 5 x3 + 2.5 x4 + 4 x5
  + 1 x6 + 9 x7 + 10 y1 + 6.5 y2 + 18 y3 <= 30
Binaries
 x1 x2 x3 x4 x5 x6 x7 y1 y2 y3
 u1 u2 u3 u4 u5 u6 u7 offset
End
