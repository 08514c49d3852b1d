package cli

import (
	"context"

	"fsmfig/internal/app/serve"
)

func (a *app) serve(ctx context.Context, paths []string) error {
	if paths[0] == standardStream {
		return usagef("fsmfig serve needs a file, not standard input")
	}
	server, err := serve.Listen(ctx, paths[0], a.port, a.options)
	if err != nil {
		return err
	}
	a.console.say("Open this address in a browser. Ctrl-C stops.")
	if err := a.print([]byte(server.URL() + "\n")); err != nil {
		return err
	}
	return server.Serve(ctx)
}
