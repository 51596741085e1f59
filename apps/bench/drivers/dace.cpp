// Times one job through DACE's C++ interface, and prints the result for checking.
#include "harness.h"
#include <dace/dace.h>

using DACE::DA;
using Map = DACE::AlgebraicVector<DA>;

static void twoBody(const Map &state, Map &rate) {
  const DA pull = -(state[0].sqr() + state[1].sqr() + state[2].sqr()).pow(-1.5);
  for (int i = 0; i < 3; i++) {
    rate[i] = state[3 + i];
    rate[3 + i] = state[i] * pull;
  }
}

static Map rk4(Map state, unsigned steps, double h) {
  Map k1(6), k2(6), k3(6), k4(6), trial(6);
  auto stage = [&](const Map &slope, double length, Map &rate) {
    for (int i = 0; i < 6; i++) trial[i] = state[i] + slope[i] * length;
    twoBody(trial, rate);
  };
  for (unsigned n = 0; n < steps; n++) {
    twoBody(state, k1);
    stage(k1, h / 2, k2);
    stage(k2, h / 2, k3);
    stage(k3, h, k4);
    for (int i = 0; i < 6; i++) state[i] += (k1[i] + k4[i] + (k2[i] + k3[i]) * 2.0) * (h / 6);
  }
  return state;
}

int main() {
  const Job job;
  DA::init(job.order, job.variables);
  Map in(job.operands.size()), out(1);
  for (size_t i = 0; i < in.size(); i++)
    for (auto &term : job.operands[i]) in[i].setCoefficient(term.exponents, term.coefficient);

  if (job.work == "mul" || job.work == "mul-fresh") job.time([&] { out[0] = in[0] * in[1]; });
  else if (job.work == "div") job.time([&] { out[0] = in[0] / in[1]; });
  else if (job.work == "add") job.time([&] { out[0] = in[0] + in[1]; });
  else if (job.work == "sqrt") job.time([&] { out[0] = in[0].sqrt(); });
  else if (job.work == "exp") job.time([&] { out[0] = in[0].exp(); });
  else if (job.work == "sin") job.time([&] { out[0] = in[0].sin(); });
  else if (job.work == "invert") job.time([&] { out = in.invert(); });
  else if (job.work == "rk4" || job.work == "rk4-eager") job.time([&] { out = rk4(in, job.steps, job.stepSize); });
  else if (job.work == "compose") {
    const Map outer = in.extract(0, job.variables - 1), inner = in.extract(job.variables, in.size() - 1);
    job.time([&] { out = outer.eval(inner); });
  } else if (job.work == "evaluate") {
    const DACE::compiledDA compiled(in);
    const size_t count = job.points.size() / job.variables;
    std::vector<double> point(job.variables), value(in.size()), values(count * in.size());
    job.time([&] {
      for (size_t n = 0; n < count; n++) {
        std::copy_n(&job.points[n * job.variables], job.variables, point.begin());
        compiled.eval(point, value);
        std::copy(value.begin(), value.end(), &values[n * in.size()]);
      }
    });
    for (double x : values) print(x);
    return 0;
  } else return 2;

  for (auto &component : out)
    for (auto &term : job.operands[0]) print(component.getCoefficient(term.exponents));
}
