# The regression, on this machine or as a Slurm job array: see docs/verification.md.

.PHONY: regress

# REGRESS has more options, as in REGRESS='--seed 7 --count 100'.
regress: $(FORETRACE)
	$(FORETRACE) regress --junit $(BUILD)/regress.xml --failures $(BUILD)/regress $(REGRESS)
