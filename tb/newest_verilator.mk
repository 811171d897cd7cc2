# `make test`, and the Verilog's lint, with conda-forge's newest Verilator and a build of their own.

NEWEST := build/newest

# Only `verilator` goes on the PATH: its environment also has a compiler and a make.
$(NEWEST)/bin/verilator:
	@command -v micromamba > /dev/null || \
	    { echo 'Install micromamba, which fetches Verilator from conda-forge.' >&2; exit 1; }
	$(call quiet,MICROMAMBA) \
	    micromamba create -q -y -p '$(abspath $(NEWEST))/conda' -c conda-forge verilator && \
	    printf '#!/bin/sh\nexec "$${0%%/*}/../conda/bin/verilator" "$$@"\n' > $@ && chmod +x $@

.PHONY: test-newest-verilator
test-newest-verilator: $(NEWEST)/bin/verilator
	@$< --version
	@PATH='$(abspath $(<D))':"$$PATH" $(MAKE) --no-print-directory BUILD=$(NEWEST) lint-verilog test
