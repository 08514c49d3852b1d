// Release cross-builds an archive of fsmfig for each system, with the
// licences of all that the program holds. Run it from the repository's root.
package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"
)

var allTargets = []string{
	"linux/amd64", "linux/arm64",
	"darwin/amd64", "darwin/arm64",
	"windows/amd64", "windows/arm64",
}

// shipped matches the files of the repository that go into every archive.
var shipped = []string{"LICENSE", "README.md", "docs/*.md", "docs/gallery/*", "gallery/*.fsm"}

func main() {
	version := pflag.String("version", "0.1.0", "the `VERSION` that the program reports")
	folder := pflag.StringP("output", "o", "dist", "the `FOLDER` for the archives")
	targets := pflag.StringSlice("targets", allTargets, "a `LIST` of system/architecture")
	pflag.Parse()
	if err := release(*version, *folder, *targets); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(version, folder string, targets []string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var sums []byte
	for _, target := range targets {
		name, data, err := archive(version, target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, data, 0o666); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(path)
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums, 0o666)
}

func archive(version, target string) (name string, data []byte, err error) {
	system, architecture, _ := strings.Cut(target, "/")
	files, err := contents(version, system, architecture)
	if err != nil {
		return "", nil, err
	}
	stem := fmt.Sprintf("fsmfig-%s-%s-%s", version, system, architecture)
	if system == "windows" {
		data, err = zipFile(stem, files)
		return stem + ".zip", data, err
	}
	data, err = tarball(stem, files)
	return stem + ".tar.gz", data, err
}

func goTool(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env = append(os.Environ(), env...)
	command.Stderr = os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, out)
	}
	return strings.TrimSpace(string(out)), nil
}

// build returns the program, compiled with these variables.
func build(version string, env []string) (program []byte, err error) {
	scratch, err := os.MkdirTemp("", "fsmfig-release")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	path := filepath.Join(scratch, "fsmfig")
	linkerFlags := "-s -w -X fsmfig/internal/app/cli.release=" + version
	if _, err := goTool(env, "build", "-ldflags", linkerFlags, "-trimpath", "-o", path, "."); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// contents returns the files of an archive, by their names in it.
func contents(version, system, architecture string) (map[string][]byte, error) {
	env := []string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + architecture}
	program, err := build(version, env)
	if err != nil {
		return nil, err
	}
	programName := "fsmfig"
	if system == "windows" {
		programName += ".exe"
	}
	paths, err := licences(env)
	if err != nil {
		return nil, err
	}
	for _, pattern := range shipped {
		matches, _ := filepath.Glob(pattern) // the patterns are sound
		if matches == nil {
			return nil, fmt.Errorf("no file matches %s", pattern)
		}
		for _, path := range matches {
			paths[filepath.ToSlash(path)] = path
		}
	}
	files := map[string][]byte{programName: program, "licenses/NOTICE": []byte(notice)}
	for name, path := range paths {
		files[name], err = os.ReadFile(path)
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
