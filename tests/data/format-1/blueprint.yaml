format: 1
title: Format 1
school: School of Engineering
time: 60
paper: letter
bank: [bank.yaml, builtin]
seed: 1
versions: 2
pass_mark: 60%
sections:
  - {title: Choices, templates: [pipeline-crossing, self-weight-shape, balcony-beam]}
  - {title: Problems, templates: [dredge-feeder-cable], answers: typed, points: 2}
