# A loading yard of 22 by 13 m, with one free bay between parked vehicles.
image: yard.png
resolution: 0.25
origin: [0.0, 0.0, 0.0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
