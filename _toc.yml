format: jb-book
root: book/index
parts:
  - caption: First steps
    chapters:
      - file: book/start-here
      - file: book/notation
  - caption: The paper's theory
    chapters:
      - file: book/1-introduction
      - file: book/2-1-matroids
      - file: book/2-2-pareto
      - file: book/3-problem
      - file: book/4-1-minimal-swaps
      - file: book/4-2-partners
      - file: book/4-2-ends
      - file: book/4-2-halving
      - file: book/4-2-esa
      - file: book/esa-beyond-graphs
      - file: book/5-connectedness
  - caption: Experiments and verdict
    chapters:
      - file: book/6-1-1-graphic
      - file: book/6-1-2-uniform
      - file: book/6-2-wider-costs
      - file: book/7-conclusions
      - file: book/replication
      - file: book/time-bounds
  - caption: Build it yourself
    chapters:
      - file: book/workbook/build-esa
      - file: book/workbook/solutions
      - file: book/workbook/supervisors
  - caption: Beyond the paper
    chapters:
      - file: book/beyond/efficient-set
      - file: book/beyond/exactly-k
      - file: book/beyond/small-beta
      - file: book/beyond/three-levels
      - file: book/beyond/beta-three
      - file: book/beyond/uniform-threshold
      - file: book/beyond/airports
      - file: book/beyond/your-data
      - file: book/beyond/how-fast
      - file: book/beyond/command-line
  - caption: Reference
    chapters:
      - file: book/numbered
      - file: book/figures
      - file: book/api
      - file: book/contributing
      - file: book/references
