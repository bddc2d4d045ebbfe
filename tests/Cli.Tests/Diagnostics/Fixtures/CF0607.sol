s mip 12 2 o 0
j 1 1
j 2 0
e o f
