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

func main() {
	version := pflag.String("version", "0.1.0", "the `VERSION` that the program reports")
	folder := pflag.StringP("output", "o", "dist", "the `FOLDER` for the archives")
	targets := pflag.StringSlice("targets", []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}, "a `LIST` of system/architecture")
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
		system, architecture, _ := strings.Cut(target, "/")
		files, err := contents(version, system, architecture)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		stem, pack, extension := fmt.Sprintf("fsmfig-%s-%s-%s", version, system, architecture), tarball, ".tar.gz"
		if system == "windows" {
			pack, extension = zipFile, ".zip"
		}
		archive, err := pack(stem, files)
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, stem+extension), archive, 0o666)
		}
		if err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), stem+extension)
		fmt.Println(filepath.Join(folder, stem+extension))
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums, 0o666)
}

func goTool(env []string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Env, command.Stderr = append(os.Environ(), env...), os.Stderr
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, out)
	}
	return strings.TrimSpace(string(out)), nil
}

// contents returns the files of an archive, by their names in it.
func contents(version, system, architecture string) (files map[string][]byte, err error) {
	scratch, err := os.MkdirTemp("", "fsmfig-release")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	env, program := []string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + architecture}, "fsmfig"
	if system == "windows" {
		program += ".exe"
	}
	if _, err := goTool(env, "build", "-ldflags", "-s -w -X fsmfig/internal/app/cli.release="+version, "-trimpath", "-o", filepath.Join(scratch, program), "."); err != nil {
		return nil, err
	}
	paths, err := licences(env)
	if err != nil {
		return nil, err
	}
	paths[program], paths["LICENSE"], paths["README.md"] = filepath.Join(scratch, program), "LICENSE", "README.md"
	for _, pattern := range []string{"docs/*.md", "docs/gallery/*", "gallery/*.fsm"} {
		matches, _ := filepath.Glob(pattern) // the patterns are sound
		for _, path := range matches {
			paths[filepath.ToSlash(path)] = path
		}
	}
	files = map[string][]byte{"licenses/NOTICE": []byte(notice)}
	for name, path := range paths {
		if files[name], err = os.ReadFile(path); err != nil {
			return nil, err
		}
	}
	return files, nil
}
