// What the drivers share: reading a job from standard input, and timing it as src/timing.ts does.
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <iostream>
#include <string>
#include <vector>

struct Term {
  std::vector<unsigned> exponents;
  double coefficient;
};

struct Job {
  std::string work;
  unsigned variables, order, batches, steps;
  double batchSeconds, stepSize;
  std::vector<std::vector<Term>> operands;
  std::vector<double> points;

  Job() {
    size_t count;
    std::cin >> work >> variables >> order >> batches >> batchSeconds >> steps >> stepSize >> count;
    operands.resize(count);
    for (auto &terms : operands) {
      std::cin >> count;
      terms.assign(count, {std::vector<unsigned>(variables), 0});
      for (auto &term : terms) {
        for (auto &exponent : term.exponents) std::cin >> exponent;
        std::cin >> term.coefficient;
      }
    }
    std::cin >> count;
    points.resize(count);
    for (auto &x : points) std::cin >> x;
  }

  // Prints the seconds of processor time that a call took in each batch.
  template <class Work> void time(Work work) const {
    auto run = [&](long calls) {
      const std::clock_t start = std::clock();
      for (long n = 0; n < calls; n++) work();
      return double(std::clock() - start) / CLOCKS_PER_SEC;
    };
    long calls = 1;
    while (run(calls) < batchSeconds) calls *= 2;
    for (unsigned n = 0; n < batches; n++) std::printf("%.6g ", run(calls) / calls);
    std::printf("\n");
  }
};

inline void print(double value) { std::printf("%.17g ", value); }
