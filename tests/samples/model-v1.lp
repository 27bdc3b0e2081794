\ coverkit version=1 sets=7 clusters=3
Minimize
 cost: 4 x1 + 3 x2 + 5 x3 + 2.5 x4 + 4 x5
  + 1 x6 + 9 x7 + 10 y1 + 6.5 y2 + 18 y3
Subject To
 c1: x1 + x3 + x6 >= 1
 c2: x3 + x4 + x6 >= 1
 c3: x4 + x5 + x6 >= 1
 c4: x1 + x6 >= 1
 c5: x2 + x3 + x7 >= 1
 c6: x2 + x5 + x7 >= 1
 c7: x1 + x7 >= 1
 c8: y1 - x1 >= 0
 c9: y1 - x2 >= 0
 c10: y1 - x3 >= 0
 c11: y2 - x4 >= 0
 c12: y2 - x5 >= 0
 c13: y3 - x6 >= 0
 c14: y3 - x7 >= 0
Binaries
 x1 x2 x3 x4 x5 x6 x7 y1 y2 y3
End
