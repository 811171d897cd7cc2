# The manual's pictures, made afresh in docs/images. PICTURES=word makes those with it in their name.

.PHONY: gallery
gallery: $(FORETRACE)
	@sim/install-missing.sh gallery
	@sim/gallery/gallery.sh $(FORETRACE) '$(PICTURES)'
