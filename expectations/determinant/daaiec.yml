cost_is_possible:
  blocks: true
  column: daaiec
  min: -100000
  max: 100000
  says: "DAAIEC of {resource} is {daaiec}, which is impossible. Check its offer curve."
