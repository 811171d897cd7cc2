# The proofs: see docs/verification.md.

PROOFS := $(patsubst tb/formal/%.sv,build/formal/%/proved,$(wildcard tb/formal/*.sv))

.PHONY: formal formal-tools
formal-tools:
	@sim/install-missing.sh formal

formal: $(PROOFS) build/formal/line.txt
	@cat $(PROOFS)

build/formal/%/proved: tb/formal/%.sv tb/formal/prove.sh tb/formal/faults.txt \
                       $(wildcard rtl/chips/*.v rtl/hp*/*.v) | formal-tools
	$(call quiet,PROVE) tb/formal/prove.sh $* $(@D) > $@

build/formal/line.txt: tb/formal/line.smt2 | formal-tools
	$(call quiet,PROVE) z3 -T:600 $< > $@ && ! grep -vx unsat $@
