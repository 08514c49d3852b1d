package gvcache_test

import (
	"os"
	"testing"

	_ "fsmfig/render/internal/graphviz"
	"fsmfig/render/internal/gvcache/testdata/early"
	"fsmfig/render/internal/gvcache/testdata/late"
)

func TestOtherPackagesInitializeWithTheirOwnTemporaryFolder(t *testing.T) {
	if early.TempDir != os.TempDir() || late.TempDir != os.TempDir() {
		t.Errorf("they saw %s and %s, in place of %s", early.TempDir, late.TempDir, os.TempDir())
	}
}
