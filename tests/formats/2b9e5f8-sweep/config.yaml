# Tuning made no difference that the test can show: as the mean over n = 5, 7, the tuned config
# was 1.47 points better than the defaults in final score, on 8 unseen instances (95% interval:
# 5.21 points better to 2.27 worse). Each cell's summary says what would settle it.
# An instance runs with the values of the nearest size in by_size.
# at_size shows what params mean at each size; editing it changes nothing.
format_version: 2
solver: fat-rls
init: random
budget: 8
tolerance: 0.0001
by_size:
  '5':
    d_ini_ratio: 0.5
    beta: 1.2
    k_ratio: 1.0
    d_ini_exponent: 1.0
  '7':
    d_ini_ratio: 0.98410151279663
    beta: 1.0
    k_ratio: 1.0
    d_ini_exponent: 1.0
at_size:
  '5':
    d_ini: 2
    k: 5
  '7':
    d_ini: 6
    k: 7
  '10':
    d_ini: 9
    k: 10
  '15':
    d_ini: 14
    k: 15
  '20':
    d_ini: 19
    k: 20
  '25':
    d_ini: 24
    k: 25
  '30':
    d_ini: 29
    k: 30
provenance:
  sweep: finished
  verdict: no-difference
  conclusion: inconclusive
  summary: 'Tuning made no difference that the test can show: as the mean over n =
    5, 7, the tuned config was 1.47 points better than the defaults in final score,
    on 8 unseen instances (95% interval: 5.21 points better to 2.27 worse). Each cell''s
    summary says what would settle it.'
  difference: -1.4689568000833126
  interval:
  - -5.2082089349579315
  - 2.2702953347913057
  date: '2026-12-24'
  runs_used: 72
  target: final
  seed: 0
  engine: native
  versions:
    arptune: 0.2.0
    python: 3.11.2
    numpy: 2.4.6
    scipy: 1.17.1
    numba: 0.68.1
    optuna: 5.1.0
    mlflow: 3.18.2
    scikit-learn: 1.9.1
    pykep: 3.0.1
  cells:
    '5':
      study: finished-n5-random-8
      trial: 10
      train: synthetic:5_*
      test: synthetic:5_*
      test_number: 1
      conclusion: inconclusive
      difference: 0.0
      ranges:
        d_ini:
        - 1
        - 4
        beta:
        - 1.0
        - 10.0
        k:
        - 1
        - 5
        d_ini_ratio:
        - 0.05
        - 1.0
        k_ratio:
        - 0.0
        - 1.0
    '7':
      study: finished-n7-random-8
      trial: 11
      train: synthetic:7_*
      test: synthetic:7_*
      test_number: 1
      conclusion: inconclusive
      difference: -2.9379136001666253
      interval:
      - -10.416417869915863
      - 4.5405906695826115
      ranges:
        d_ini:
        - 1
        - 6
        beta:
        - 1.0
        - 10.0
        k:
        - 1
        - 7
        d_ini_ratio:
        - 0.05
        - 1.0
        k_ratio:
        - 0.0
        - 1.0
