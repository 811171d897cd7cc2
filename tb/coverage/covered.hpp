// Stands between sim/bench/rtl.cpp and a model that was Verilated for coverage.
#ifndef TB_COVERAGE_COVERED_HPP
#define TB_COVERAGE_COVERED_HPP

#include <cstdlib>
#include <string>
#include <unistd.h>

#include <verilated.h>
#include <verilated_cov.h>
#include <verilated_save.h>

template <class Model> class Covered final : public Model
{
    // A flip-flop that started at random would seem to toggle as reset took hold.
    static VerilatedContext *starting_at_zero(VerilatedContext *context)
    {
        context->randReset(0);
        return context;
    }

  public:
    Covered(VerilatedContext *context, const char *name) : Model{starting_at_zero(context), name}
    {
    }

    void trace(void *, int)
    {
    }

    // Each model's counts go to a file of their own, in $COUNTS.
    ~Covered()
    {
        const char *const folder = std::getenv("COUNTS");
        std::string path = std::string{folder ? folder : "."} + "/counts-XXXXXX";
        close(mkstemp(path.data()));
        this->contextp()->coveragep()->forcePerInstance(true);
        this->contextp()->coveragep()->write(path.c_str());
    }
};

// Verilator cannot save a model that counts, so these make no waves.
template <class Model> void operator<<(VerilatedSerialize &, Covered<Model> &)
{
}

template <class Model> void operator>>(VerilatedDeserialize &, Covered<Model> &)
{
    VL_FATAL_MT(__FILE__, __LINE__, "", "a build for coverage cannot make waves");
}

#endif
