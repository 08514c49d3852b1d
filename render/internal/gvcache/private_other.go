//go:build !unix

package gvcache

// isPrivate trusts the folder: on Windows both candidates lie in the user's profile.
func isPrivate(string) bool { return true }
