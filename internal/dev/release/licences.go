package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

const notice = `fsmfig is under the MIT License. The program also holds these works of others.

Graphviz 12.1.2, compiled to WebAssembly by the go-graphviz project, is under the
Eclipse Public License 1.0: see graphviz/EPL-1.0. Its source is at
https://graphviz.org/download/source/. That build includes Expat 2.6.3, which is
under the MIT License: https://libexpat.github.io/.

The Latin Modern fonts are under the GUST Font License, and the DejaVu fonts
under their own: see codeberg.org/go-fonts/.

Each other folder here is that of a Go module, or of Go itself.
`

// eplModule is only a source for the text of Graphviz's licence, which go-graphviz does not carry.
const eplModule, eplFile = "github.com/eclipse/paho.mqtt.golang@v1.2.0", "epl-v10"

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// licences maps names in the archive to the licence files of every module in the program.
func licences(env []string) (map[string]string, error) {
	modules, err := goTool(env, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", ".")
	if err != nil {
		return nil, err
	}
	root, err := goTool(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	paths := map[string]string{}
	for line := range strings.SplitSeq("go "+root+"\n"+modules, "\n") {
		module, folder, _ := strings.Cut(strings.TrimSpace(line), " ")
		entries, err := os.ReadDir(folder)
		if err != nil && folder != "" {
			return nil, err
		}
		for _, entry := range entries {
			if !entry.IsDir() && licenceName.MatchString(entry.Name()) {
				paths["licenses/"+module+"/"+entry.Name()] = filepath.Join(folder, entry.Name())
			}
			// Some modules keep several in a folder.
			nested, _ := filepath.Glob(filepath.Join(folder, entry.Name(), "*")) // the pattern is sound
			for _, path := range nested {
				if licenceName.MatchString(entry.Name()) {
					paths["licenses/"+module+"/"+filepath.Base(path)] = path
				}
			}
		}
	}
	answer, err := goTool(nil, "mod", "download", "-json", eplModule)
	var downloaded struct{ Dir string }
	if err == nil {
		err = json.Unmarshal([]byte(answer), &downloaded)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot fetch the Eclipse Public License: %w", err)
	}
	paths["licenses/graphviz/EPL-1.0"] = filepath.Join(downloaded.Dir, eplFile)
	return paths, nil
}
