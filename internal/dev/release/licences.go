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

Each other folder here is that of a Go module or package, or of Go itself.
`

// eplModule is only a source for the text of Graphviz's licence, which go-graphviz does not carry.
const (
	eplModule = "github.com/eclipse/paho.mqtt.golang@v1.2.0"
	eplFile   = "epl-v10"
)

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice)`)

// licences maps names in the archive to the licence files of every module in the program.
func licences(env []string) (map[string]string, error) {
	folders, err := moduleFolders(env)
	if err != nil {
		return nil, err
	}
	paths := map[string]string{}
	for module, folder := range folders {
		files, err := licenceFiles(folder)
		if err != nil {
			return nil, err
		}
		for _, path := range files {
			paths["licenses/"+module+"/"+filepath.Base(path)] = path
		}
	}
	epl, err := downloadModule(eplModule)
	if err != nil {
		return nil, fmt.Errorf("cannot fetch the Eclipse Public License: %w", err)
	}
	paths["licenses/graphviz/EPL-1.0"] = filepath.Join(epl, eplFile)
	return paths, nil
}

// moduleFolders maps each module and each package that the program links, and Go itself, to its folder.
// A package may have a licence of its own, as the port of HarfBuzz does.
func moduleFolders(env []string) (map[string]string, error) {
	const pathAndFolder = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}\n{{$.ImportPath}} {{$.Dir}}{{end}}{{end}}"
	list, err := goTool(env, "list", "-deps", "-f", pathAndFolder, ".")
	if err != nil {
		return nil, err
	}
	root, err := goTool(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	folders := map[string]string{"go": root}
	for line := range strings.Lines(list) {
		if module, folder, found := strings.Cut(strings.TrimSpace(line), " "); found {
			folders[module] = folder
		}
	}
	return folders, nil
}

func licenceFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var files []string
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		switch {
		case !licenceName.MatchString(entry.Name()), filepath.Ext(path) == ".go":
		case entry.IsDir():
			// Some modules keep several in a folder.
			nested, _ := filepath.Glob(filepath.Join(path, "*")) // the pattern is sound
			files = append(files, nested...)
		default:
			files = append(files, path)
		}
	}
	return files, nil
}

// downloadModule returns the module's folder.
func downloadModule(module string) (string, error) {
	answer, err := goTool(nil, "mod", "download", "-json", module)
	if err != nil {
		return "", err
	}
	var downloaded struct{ Dir string }
	err = json.Unmarshal([]byte(answer), &downloaded)
	return downloaded.Dir, err
}
