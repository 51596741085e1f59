// Times one job through GTPSA's C interface, into results made beforehand, and prints them for checking.
#include "harness.h"
extern "C" {
#include <mad_tpsa.h>
}

static std::vector<ord_t> monomialOf(const Term &term) { return {term.exponents.begin(), term.exponents.end()}; }

int main() {
  const Job job;
  const int n = job.variables;
  const desc_t *shape = mad_desc_newv(n, job.order);
  std::vector<const tpsa_t *> in;
  for (auto &terms : job.operands) {
    tpsa_t *operand = mad_tpsa_newd(shape, job.order);
    for (auto &term : terms) mad_tpsa_setm(operand, n, monomialOf(term).data(), 0, term.coefficient);
    in.push_back(operand);
  }
  std::vector<tpsa_t *> out(job.work == "compose" || job.work == "invert" ? n : 1);
  for (auto &result : out) result = mad_tpsa_newd(shape, job.order);

  if (job.work == "mul" || job.work == "mul-fresh") job.time([&] { mad_tpsa_mul(in[0], in[1], out[0]); });
  else if (job.work == "div") job.time([&] { mad_tpsa_div(in[0], in[1], out[0]); });
  else if (job.work == "add") job.time([&] { mad_tpsa_add(in[0], in[1], out[0]); });
  else if (job.work == "sqrt") job.time([&] { mad_tpsa_sqrt(in[0], out[0]); });
  else if (job.work == "exp") job.time([&] { mad_tpsa_exp(in[0], out[0]); });
  else if (job.work == "sin") job.time([&] { mad_tpsa_sin(in[0], out[0]); });
  else if (job.work == "compose") job.time([&] { mad_tpsa_compose(n, &in[0], n, &in[n], out.data()); });
  else if (job.work == "invert") job.time([&] { mad_tpsa_minv(n, &in[0], n, out.data()); });
  else return 2;

  for (auto *result : out)
    for (auto &term : job.operands[0]) print(mad_tpsa_getm(result, n, monomialOf(term).data()));
}
