# The regression, on this machine or as a Slurm job array: see docs/verification.md.

# More options for `foretrace regress`, as in REGRESS='--seed 7 --count 100'; and for sbatch.
REGRESS :=
SBATCH  :=
SHARDS  := 4

.PHONY: regress regress-slurm test-slurm

regress: $(FORETRACE)
	$(FORETRACE) regress --junit $(BUILD)/regress.xml --failures $(BUILD)/regress $(REGRESS)

regress-slurm: $(FORETRACE)
	SBATCH='$(SBATCH)' tb/regress/slurm.sh $(FORETRACE) $(SHARDS) $(BUILD)/regress $(REGRESS)

# Debian keeps the daemons in sbin.
test-slurm: $(FORETRACE) | test-tools
	@PATH="$$PATH:/usr/sbin" && sim/install-missing.sh slurm && \
	    tb/regress/one-node-slurm.sh tb/regress/test-slurm.sh $(BUILD)/regress
