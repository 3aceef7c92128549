# Tuning made no difference: no challenger beat the defaults convincingly, so they stay.
# at_size shows what params mean at each size; editing it changes nothing.
format_version: 1
solver: fat-rls
params:
  d_ini_ratio: 0.5
  beta: 1.2
  k_ratio: 1.0
  d_ini_exponent: 1.0
init: random
budget: 10
tolerance: 0.0001
at_size:
  '5':
    d_ini: 2
    k: 5
  '10':
    d_ini: 5
    k: 10
  '15':
    d_ini: 7
    k: 15
  '20':
    d_ini: 10
    k: 20
  '25':
    d_ini: 12
    k: 25
  '30':
    d_ini: 15
    k: 30
provenance:
  study: v1
  trial: 0
  verdict: no-difference
  summary: 'Tuning made no difference: no challenger beat the defaults convincingly,
    so they stay.'
  date: '2026-12-20'
  seed: 0
  engine: native
  train: synthetic:5_1 synthetic:5_2
  test: synthetic:5_3 synthetic:5_4 synthetic:5_5
  versions:
    arptune: 0.1.0
    python: 3.11.7
    numpy: 2.4.6
    scipy: 1.17.1
    numba: 0.68.1
    optuna: 5.1.0
    mlflow: 3.18.2
    scikit-learn: 1.9.1
    pykep: 3.0.1
  runs_used: 8
  difference: 0.0
  interval:
  - 0.0
  - 0.0
