//go:build unix

package gvcache

import (
	"os"
	"syscall"
)

// isPrivate reports whether only this user can write to dir. The cache holds
// machine code, so anyone who could would run code as this user.
func isPrivate(dir string) bool {
	info, err := os.Lstat(dir)
	if err != nil || !info.IsDir() || info.Mode().Perm()&0o022 != 0 {
		return false
	}
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(stat.Uid) == os.Geteuid()
}
