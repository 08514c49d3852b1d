// Package promise holds only tests. They keep what has been released working:
// the exported Go interface, and stored files with their meanings.
//
// Nothing in testdata may be changed to make them pass. A release adds to it.
package promise
