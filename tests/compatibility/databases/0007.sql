BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0007');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','3e80cdb119d484a22ff36d8e8d8f2ef49df5c6e4035ce6664e1f758a2f1e8591','[{"id":"order_18f33aba80c0abaeed6a807fa282","reference":"K-17","version":1,"created_at":"2026-12-21T09:27:28.949345Z","updated_at":"2026-12-21T09:27:28.949345Z","name":"Kitchen","state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak baebd39e","length":200.125,"width":500,"quantity":1,"can_rotate":null,"banding":null,"sizes":"finished","cut":0,"open":1,"cut_length":200.125,"cut_width":500}]}]','2026-12-21 09:27:28.954148');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f33abb175fdd376adb8b101802','erp','plan','2d56018d514ba4e8d04d2670e492c4c88e62ff75fe3fd9e5177a8de9d761e89b','2026-12-21 09:27:31.476440',NULL);
INSERT INTO "api_keys" VALUES('key_18f33abb17b94c43d747fbd94aef','reader 1','admin','808a4e1e2bf51ddcc2fe3e4a4c139ec991e0f56884a5f7d149c250a1f937665a','2026-12-21 09:27:31.482306','2026-12-21 09:27:32.132090');
CREATE TABLE deliveries (
	id VARCHAR(40) NOT NULL, 
	webhook_id VARCHAR(40) NOT NULL, 
	event JSON NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	log JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
INSERT INTO "deliveries" VALUES('delivery_18f33aba3743b8d2561933a08f92','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:27.715663Z", "data": {"job_id": "job_18f33aba2a2d04e806f43760b1b2", "plan_id": "plan_18f33aba37150f96e19a7dfd4c1e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:27.883187Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 09:27:27.715663');
INSERT INTO "deliveries" VALUES('delivery_18f33aba377798a16a3995194a78','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:27.719607Z", "data": {"job_id": "job_18f33aba2a2d04e806f43760b1b2", "plan_id": "plan_18f33aba37150f96e19a7dfd4c1e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:27.907634Z", "seconds": 0.019, "status": 204, "error": null}]','2026-12-21 09:27:27.719607');
INSERT INTO "deliveries" VALUES('delivery_18f33aba396defb3cae8846462f0','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.accepted", "timestamp": "2026-12-21T09:27:27.752482Z", "data": {"job_id": "job_18f33aba2a2d04e806f43760b1b2", "plan_id": "plan_18f33aba37150f96e19a7dfd4c1e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:27.958431Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 09:27:27.752482');
INSERT INTO "deliveries" VALUES('delivery_18f33aba3be0efaef02469c15027','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.completed", "timestamp": "2026-12-21T09:27:27.793565Z", "data": {"job_id": "job_18f33aba2a2d04e806f43760b1b2", "plan_id": "plan_18f33aba37150f96e19a7dfd4c1e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:27.970802Z", "seconds": 0.025, "status": 204, "error": null}]','2026-12-21 09:27:27.793565');
INSERT INTO "deliveries" VALUES('delivery_18f33aba4a44ec0e7cf69cb185c9','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:28.034877Z", "data": {"job_id": "job_18f33aba3df733d61a7b19964be0", "plan_id": "plan_18f33aba4a203ff361f237d94daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.164547Z", "seconds": 0.017, "status": 204, "error": null}]','2026-12-21 09:27:28.034877');
INSERT INTO "deliveries" VALUES('delivery_18f33aba4a5d11b24b9f8ec29ac3','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:28.036690Z", "data": {"job_id": "job_18f33aba3df733d61a7b19964be0", "plan_id": "plan_18f33aba4a203ff361f237d94daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.207350Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 09:27:28.036690');
INSERT INTO "deliveries" VALUES('delivery_18f33aba4b81647ea0ea05973990','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.accepted", "timestamp": "2026-12-21T09:27:28.055887Z", "data": {"job_id": "job_18f33aba3df733d61a7b19964be0", "plan_id": "plan_18f33aba4a203ff361f237d94daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.227051Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 09:27:28.055887');
INSERT INTO "deliveries" VALUES('delivery_18f33aba4c4dd3bd9571e2b6550a','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.completed", "timestamp": "2026-12-21T09:27:28.069310Z", "data": {"job_id": "job_18f33aba3df733d61a7b19964be0", "plan_id": "plan_18f33aba4a203ff361f237d94daa", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.240826Z", "seconds": 0.016, "status": 204, "error": null}]','2026-12-21 09:27:28.069310');
INSERT INTO "deliveries" VALUES('delivery_18f33aba5d57a1fcac57b1ebe6ba','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:28.352392Z", "data": {"job_id": "job_18f33aba52af6e194991d11170b3", "plan_id": "plan_18f33aba5d120df37b67b2375e0a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.439741Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 09:27:28.352392');
INSERT INTO "deliveries" VALUES('delivery_18f33aba5da27d557213faf96130','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:28.359960Z", "data": {"job_id": "job_18f33aba52af6e194991d11170b3", "plan_id": "plan_18f33aba5d120df37b67b2375e0a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.515981Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 09:27:28.359960');
INSERT INTO "deliveries" VALUES('delivery_18f33aba5eff95dc46cbcba0b844','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.accepted", "timestamp": "2026-12-21T09:27:28.382876Z", "data": {"job_id": "job_18f33aba52af6e194991d11170b3", "plan_id": "plan_18f33aba5d120df37b67b2375e0a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.562433Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 09:27:28.382876');
INSERT INTO "deliveries" VALUES('delivery_18f33aba5fdad5ca23c2b0dc4400','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.released", "timestamp": "2026-12-21T09:27:28.397312Z", "data": {"job_id": "job_18f33aba52af6e194991d11170b3", "plan_id": "plan_18f33aba5d120df37b67b2375e0a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.580840Z", "seconds": 0.011, "status": 204, "error": null}]','2026-12-21 09:27:28.397312');
INSERT INTO "deliveries" VALUES('delivery_18f33aba5fdb69fb400b1b8bca1b','webhook_18f33aba1f451ef130dd6a2bf673','{"type": "plan.released", "timestamp": "2026-12-21T09:27:28.397312Z", "data": {"job_id": "job_18f33aba52af6e194991d11170b3", "plan_id": "plan_18f33aba5d120df37b67b2375e0a", "error_code": null, "error_detail": null}}','pending',1,'2026-12-21 09:27:33.883839','[{"at": "2026-12-21T09:27:28.664971Z", "seconds": 0.002, "status": 500, "error": "The endpoint answered 500."}]','2026-12-21 09:27:28.397312');
INSERT INTO "deliveries" VALUES('delivery_18f33aba724b0957eb1c1f47ea1f','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:28.706429Z", "data": {"job_id": "job_18f33aba67155ea870c6874a8fb3", "plan_id": "plan_18f33aba7239af3f34bb3957b344", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:28.932415Z", "seconds": 0.014, "status": 204, "error": null}]','2026-12-21 09:27:28.706429');
INSERT INTO "deliveries" VALUES('delivery_18f33aba725f20997808e747a184','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:28.707946Z", "data": {"job_id": "job_18f33aba67155ea870c6874a8fb3", "plan_id": "plan_18f33aba7239af3f34bb3957b344", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.002738Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 09:27:28.707946');
INSERT INTO "deliveries" VALUES('delivery_18f33aba742d84dad4ba2b511071','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.accepted", "timestamp": "2026-12-21T09:27:28.737948Z", "data": {"job_id": "job_18f33aba67155ea870c6874a8fb3", "plan_id": "plan_18f33aba7239af3f34bb3957b344", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.020910Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 09:27:28.737948');
INSERT INTO "deliveries" VALUES('delivery_18f33aba7c3b455c1663ca48719b','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:28.873195Z", "data": {"job_id": "job_18f33aba7679e69574e0584b9413", "plan_id": "plan_18f33aba7c2ca8098689c988d5b5", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.036357Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 09:27:28.873195');
INSERT INTO "deliveries" VALUES('delivery_18f33aba7c5ac36200e6a1067378','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:28.875380Z", "data": {"job_id": "job_18f33aba7679e69574e0584b9413", "plan_id": "plan_18f33aba7c2ca8098689c988d5b5", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.070159Z", "seconds": 0.013, "status": 204, "error": null}]','2026-12-21 09:27:28.875380');
INSERT INTO "deliveries" VALUES('delivery_18f33aba8addd9a71000ce30eb4d','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:29.118721Z", "data": {"job_id": "job_18f33aba8992c6ecec8022da2fa5", "plan_id": "plan_18f33aba8ac3ecf587bdfbcae74d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.184354Z", "seconds": 0.015, "status": 204, "error": null}]','2026-12-21 09:27:29.118721');
INSERT INTO "deliveries" VALUES('delivery_18f33aba8af43aaa56a07ef9e713','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:29.120346Z", "data": {"job_id": "job_18f33aba8992c6ecec8022da2fa5", "plan_id": "plan_18f33aba8ac3ecf587bdfbcae74d", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.230334Z", "seconds": 0.017, "status": 204, "error": null}]','2026-12-21 09:27:29.120346');
INSERT INTO "deliveries" VALUES('delivery_18f33aba8d84ea849db36ae4c9f0','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:29.163229Z", "data": {"job_id": "job_18f33aba8c2d4053112850b7dc7d", "plan_id": "plan_18f33aba8d7569bf76b6a111fe2a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.292162Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 09:27:29.163229');
INSERT INTO "deliveries" VALUES('delivery_18f33aba8d9f268c24c83ce80104','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:29.165081Z", "data": {"job_id": "job_18f33aba8c2d4053112850b7dc7d", "plan_id": "plan_18f33aba8d7569bf76b6a111fe2a", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.304644Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 09:27:29.165081');
INSERT INTO "deliveries" VALUES('delivery_18f33aba97668a36a011ec19a9cf','webhook_18f33aba1e87f5a19c7457398396','{"type": "plan.proposed", "timestamp": "2026-12-21T09:27:29.329026Z", "data": {"job_id": "job_18f33aba9066e5bd72eceb8862a6", "plan_id": "plan_18f33aba973bf616005869dff019", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.435467Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 09:27:29.329026');
INSERT INTO "deliveries" VALUES('delivery_18f33aba97b36b356d37e3d23324','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.succeeded", "timestamp": "2026-12-21T09:27:29.334083Z", "data": {"job_id": "job_18f33aba9066e5bd72eceb8862a6", "plan_id": "plan_18f33aba973bf616005869dff019", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T09:27:29.443407Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 09:27:29.334083');
INSERT INTO "deliveries" VALUES('delivery_18f33abb16dafab486ba502db1f2','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.failed", "timestamp": "2026-12-21T09:27:31.467041Z", "data": {"job_id": "job_18f33abb1610fc0604268295b86d", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-21 09:27:31.467041','[]','2026-12-21 09:27:31.467041');
INSERT INTO "deliveries" VALUES('delivery_18f33abb170adfc35053700cdd9f','webhook_18f33aba1e87f5a19c7457398396','{"type": "job.cancelled", "timestamp": "2026-12-21T09:27:31.470660Z", "data": {"job_id": "job_18f33abb165cddb7ddc8c1e69173", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-21 09:27:31.470660','[]','2026-12-21 09:27:31.470660');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f33aba2a2d04e806f43760b1b2','order_18f33aba28c404acf5133d09c34b');
INSERT INTO "job_orders" VALUES('job_18f33aba3df733d61a7b19964be0','order_18f33aba3cfa0d1a8b38a654627d');
INSERT INTO "job_orders" VALUES('job_18f33aba52af6e194991d11170b3','order_18f33aba4d2adead0b8dbb5e8d6a');
INSERT INTO "job_orders" VALUES('job_18f33aba67155ea870c6874a8fb3','order_18f33aba654d768419b02aae5f68');
INSERT INTO "job_orders" VALUES('job_18f33aba7679e69574e0584b9413','order_18f33aba75244c9e66c6ae7fc4ad');
INSERT INTO "job_orders" VALUES('job_18f33aba7679e69574e0584b9413','order_18f33aba75a7cd2ae7ec5c74ef82');
CREATE TABLE jobs (
	id VARCHAR(40) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	attempt INTEGER NOT NULL, 
	lost_attempts INTEGER NOT NULL, 
	lease_until DATETIME, 
	cancel_requested BOOLEAN NOT NULL, 
	objective DOUBLE, 
	bound DOUBLE, 
	error_code VARCHAR(64), 
	error_detail TEXT, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, time_limit DOUBLE, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f33aba2a2d04e806f43760b1b2','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-21 09:27:27.496909','2026-12-21 09:27:27.496909','2026-12-21 09:27:27.509141','2026-12-21 09:27:27.717618',0.3);
INSERT INTO "jobs" VALUES('job_18f33aba3df733d61a7b19964be0','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 09:27:27.828931','2026-12-21 09:27:27.828931','2026-12-21 09:27:27.835950','2026-12-21 09:27:28.035663',0.3);
INSERT INTO "jobs" VALUES('job_18f33aba52af6e194991d11170b3','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-21 09:27:28.176665','2026-12-21 09:27:28.176665','2026-12-21 09:27:28.208420','2026-12-21 09:27:28.358547',0.3);
INSERT INTO "jobs" VALUES('job_18f33aba67155ea870c6874a8fb3','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-21 09:27:28.518771','2026-12-21 09:27:28.518771','2026-12-21 09:27:28.528069','2026-12-21 09:27:28.707067',0.3);
INSERT INTO "jobs" VALUES('job_18f33aba7679e69574e0584b9413','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-21 09:27:28.777020','2026-12-21 09:27:28.777020','2026-12-21 09:27:28.796743','2026-12-21 09:27:28.873977',0.3);
INSERT INTO "jobs" VALUES('job_18f33aba8992c6ecec8022da2fa5','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 09:27:29.097437','2026-12-21 09:27:29.097437','2026-12-21 09:27:29.105872','2026-12-21 09:27:29.119400',1.0);
INSERT INTO "jobs" VALUES('job_18f33aba8c2d4053112850b7dc7d','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-21 09:27:29.141083','2026-12-21 09:27:29.141083','2026-12-21 09:27:29.144810','2026-12-21 09:27:29.163972',1.0);
INSERT INTO "jobs" VALUES('job_18f33aba9066e5bd72eceb8862a6','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-21 09:27:29.212045','2026-12-21 09:27:29.212045','2026-12-21 09:27:29.234604','2026-12-21 09:27:29.329691',1.0);
INSERT INTO "jobs" VALUES('job_18f33abb1610fc0604268295b86d','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-21 09:27:31.454596','2026-12-21 09:27:31.454596','2026-12-21 09:27:31.461782','2026-12-21 09:27:31.463434',NULL);
INSERT INTO "jobs" VALUES('job_18f33abb165cddb7ddc8c1e69173','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-21 09:27:31.459462','2026-12-21 09:27:31.459462',NULL,'2026-12-21 09:27:31.469720',NULL);
INSERT INTO "jobs" VALUES('job_18f33abb16671343b6a491d98d6a','running',1,0,'2026-12-21 09:27:46.471253',0,30.0,20.0,NULL,NULL,'2026-12-21 09:27:31.460124','2026-12-21 09:27:31.460124','2026-12-21 09:27:31.471250',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f33abb166da90e5cc1ff9af835','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-21 09:27:31.460548','2026-12-21 09:27:31.460548',NULL,NULL,NULL);
CREATE TABLE leftovers (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	serial BIGINT NOT NULL, 
	code VARCHAR(16) NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	grain VARCHAR(16) NOT NULL, 
	location TEXT, 
	state VARCHAR(16) NOT NULL, 
	on_rack BOOLEAN NOT NULL, 
	taken_by VARCHAR(40), 
	plan_id VARCHAR(40), 
	sheet BIGINT, 
	position INTEGER, 
	racked_at DATETIME, 
	CONSTRAINT pk_leftovers PRIMARY KEY (id), 
	CONSTRAINT fk_leftovers_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT uq_leftovers_serial UNIQUE (serial), 
	CONSTRAINT uq_leftovers_code UNIQUE (code), 
	CONSTRAINT fk_leftovers_taken_by FOREIGN KEY(taken_by) REFERENCES plans (id), 
	CONSTRAINT fk_leftovers_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "leftovers" VALUES('leftover_18f33aba251e94a7dffa1cbc5cb4',NULL,2,'2026-12-21 09:27:27.412040','2026-12-21 09:27:27.424779','3/4 oak baebd39e',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-21 09:27:27.412011');
INSERT INTO "leftovers" VALUES('leftover_18f33aba282322bb77194fa676fa','R-1',3,'2026-12-21 09:27:27.462672','2026-12-21 09:27:27.773841','3/4 oak baebd39e',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f33aba37150f96e19a7dfd4c1e',NULL,NULL,NULL,'2026-12-21 09:27:27.462643');
INSERT INTO "leftovers" VALUES('leftover_18f33aba391af2437395d01dacb0',NULL,3,'2026-12-21 09:27:27.747343','2026-12-21 09:27:27.785956','3/4 oak baebd39e',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',1,0,'2026-12-21 09:27:27.774861');
INSERT INTO "leftovers" VALUES('leftover_18f33aba391b4acbac272ce9902c',NULL,3,'2026-12-21 09:27:27.747343','2026-12-21 09:27:27.785956','3/4 oak baebd39e',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',2,0,'2026-12-21 09:27:27.774861');
INSERT INTO "leftovers" VALUES('leftover_18f33aba4b6719f2e558ff3f7ad9',NULL,2,'2026-12-21 09:27:28.054326','2026-12-21 09:27:28.067462','3/4 oak baebd39e',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f33aba4a203ff361f237d94daa',1,0,'2026-12-21 09:27:28.067368');
INSERT INTO "leftovers" VALUES('leftover_18f33aba4b675b4785409b53fb64',NULL,2,'2026-12-21 09:27:28.054326','2026-12-21 09:27:28.067103','3/4 oak baebd39e',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f33aba4a203ff361f237d94daa',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f33aba5edaa555d68815dfda0f',NULL,2,'2026-12-21 09:27:28.380667','2026-12-21 09:27:28.395725','3/4 oak baebd39e',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f33aba5d120df37b67b2375e0a',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f33aba62bb8dc71ff6d23a7f96',NULL,2,'2026-12-21 09:27:28.445736','2026-12-21 09:27:28.733274','3/4 oak baebd39e',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f33aba7239af3f34bb3957b344',NULL,NULL,NULL,'2026-12-21 09:27:28.445695');
INSERT INTO "leftovers" VALUES('leftover_18f33aba73ce646fda92a859073b',NULL,1,'2026-12-21 09:27:28.732182','2026-12-21 09:27:28.732182','3/4 oak baebd39e',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f33aba7239af3f34bb3957b344',1,0,NULL);
CREATE TABLE materials (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT, 
	unit VARCHAR(8) NOT NULL, 
	thickness DOUBLE, 
	has_grain BOOLEAN NOT NULL, 
	saw JSON NOT NULL, 
	leftovers JSON, 
	charge_share DOUBLE NOT NULL, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_materials PRIMARY KEY (id), 
	CONSTRAINT uq_materials_code UNIQUE (code)
);
INSERT INTO "materials" VALUES('material_18f33aba1d0f886bd58643923430',NULL,1,'2026-12-21 09:27:27.276832','2026-12-21 09:27:27.276832','3/4 oak 1202de6a',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f33aba1fd1ed20d1a024fbf207','M-1',1,'2026-12-21 09:27:27.323125','2026-12-21 09:27:27.323125','3/4 oak baebd39e','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f33aba867fd738f9e19c8837a3',NULL,2,'2026-12-21 09:27:29.045801','2026-12-21 09:27:29.077745','3/4 oak 831903af',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','null',0.5,1);
CREATE TABLE movements (
	id VARCHAR(40) NOT NULL, 
	created_at DATETIME NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	material TEXT NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	stock_id VARCHAR(40) NOT NULL, 
	quantity BIGINT NOT NULL, 
	reserved BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE, 
	plan_id VARCHAR(40), 
	note TEXT, 
	CONSTRAINT pk_movements PRIMARY KEY (id), 
	CONSTRAINT fk_movements_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT fk_movements_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "movements" VALUES('move_18f33aba2111980064f8876ee9c7','2026-12-21 09:27:27.344089','receipt','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f33aba21f51a00068b93f1622a','2026-12-21 09:27:27.358999','receipt','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f33aba22f8a0002ffccb8666c4','2026-12-21 09:27:27.376007','correction','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f33aba253a7900d72befa74ac0','2026-12-21 09:27:27.413877','receipt','3/4 oak baebd39e','leftover','leftover_18f33aba251e94a7dffa1cbc5cb4',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f33aba25f28a00a31b5953e3bb','2026-12-21 09:27:27.425940','scrapping','3/4 oak baebd39e','leftover','leftover_18f33aba251e94a7dffa1cbc5cb4',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f33aba2828a80086b2da12435f','2026-12-21 09:27:27.463041','receipt','3/4 oak baebd39e','leftover','leftover_18f33aba282322bb77194fa676fa',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f33aba394d8700259fc8d77f46','2026-12-21 09:27:27.750670','reservation','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,2,0.0,0.0,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba394d87011330b3e29683','2026-12-21 09:27:27.750670','reservation','3/4 oak baebd39e','leftover','leftover_18f33aba282322bb77194fa676fa',0,1,0.0,0.0,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba3b7e9f00ddcb2e9f3017','2026-12-21 09:27:27.787442','consumption','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',-2,-2,-1000000.0,597600.0,20.0,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba3b7e9f014879211a55c3','2026-12-21 09:27:27.787442','consumption','3/4 oak baebd39e','leftover','leftover_18f33aba282322bb77194fa676fa',-1,-1,-300000.0,298800.0,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba3b7e9f02533b204204f9','2026-12-21 09:27:27.787442','new_leftover','3/4 oak baebd39e','leftover','leftover_18f33aba391af2437395d01dacb0',1,0,198400.0,0.0,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba3b7e9f032b9748a33355','2026-12-21 09:27:27.787442','new_leftover','3/4 oak baebd39e','leftover','leftover_18f33aba391b4acbac272ce9902c',1,0,198400.0,0.0,NULL,'plan_18f33aba37150f96e19a7dfd4c1e',NULL);
INSERT INTO "movements" VALUES('move_18f33aba4b7762006fc4328d0f90','2026-12-21 09:27:28.055403','reservation','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,2,0.0,0.0,NULL,'plan_18f33aba4a203ff361f237d94daa',NULL);
INSERT INTO "movements" VALUES('move_18f33aba4c32e20021cede0e09fb','2026-12-21 09:27:28.067691','consumption','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',-1,-1,-500000.0,300000.0,10.0,'plan_18f33aba4a203ff361f237d94daa',NULL);
INSERT INTO "movements" VALUES('move_18f33aba4c32e2014aa3f057b59d','2026-12-21 09:27:28.067691','release','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,-1,0.0,0.0,NULL,'plan_18f33aba4a203ff361f237d94daa',NULL);
INSERT INTO "movements" VALUES('move_18f33aba4c32e202c52d247ef771','2026-12-21 09:27:28.067691','new_leftover','3/4 oak baebd39e','leftover','leftover_18f33aba4b6719f2e558ff3f7ad9',1,0,198400.0,0.0,NULL,'plan_18f33aba4a203ff361f237d94daa',NULL);
INSERT INTO "movements" VALUES('move_18f33aba5ef0a500d78d34382454','2026-12-21 09:27:28.382117','reservation','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,1,0.0,0.0,NULL,'plan_18f33aba5d120df37b67b2375e0a',NULL);
INSERT INTO "movements" VALUES('move_18f33aba5fc4480006fccfce0313','2026-12-21 09:27:28.395987','release','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,-1,0.0,0.0,NULL,'plan_18f33aba5d120df37b67b2375e0a',NULL);
INSERT INTO "movements" VALUES('move_18f33aba631ac600eb31e965f8e6','2026-12-21 09:27:28.451987','receipt','3/4 oak baebd39e','leftover','leftover_18f33aba62bb8dc71ff6d23a7f96',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f33aba74110f0011fadb8e803d','2026-12-21 09:27:28.736563','reservation','3/4 oak baebd39e','plate','plate_18f33aba20f9443fe2926a4de673',0,1,0.0,0.0,NULL,'plan_18f33aba7239af3f34bb3957b344',NULL);
INSERT INTO "movements" VALUES('move_18f33aba74110f01912e9bd17274','2026-12-21 09:27:28.736563','reservation','3/4 oak baebd39e','leftover','leftover_18f33aba62bb8dc71ff6d23a7f96',0,1,0.0,0.0,NULL,'plan_18f33aba7239af3f34bb3957b344',NULL);
CREATE TABLE order_lines (
	order_id VARCHAR(40) NOT NULL, 
	line INTEGER NOT NULL, 
	id TEXT, 
	name TEXT, 
	material TEXT NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT NOT NULL, 
	can_rotate BOOLEAN, 
	cut BIGINT NOT NULL, banding JSON, sizes VARCHAR(16) DEFAULT 'finished' NOT NULL, 
	CONSTRAINT pk_order_lines PRIMARY KEY (order_id, line), 
	CONSTRAINT ck_order_lines_cut CHECK (cut >= 0 AND cut <= quantity), 
	CONSTRAINT fk_order_lines_order_id FOREIGN KEY(order_id) REFERENCES orders (id), 
	CONSTRAINT fk_order_lines_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "order_lines" VALUES('order_18f33aba2679a04bd818d7c2a2a5',1,NULL,NULL,'3/4 oak baebd39e',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba28c404acf5133d09c34b',1,'side','Side','3/4 oak baebd39e',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2}, "length_2": null, "width_1": null, "width_2": null}','finished');
INSERT INTO "order_lines" VALUES('order_18f33aba3cfa0d1a8b38a654627d',1,NULL,NULL,'3/4 oak baebd39e',600.0,500.0,2,0,1,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba4d2adead0b8dbb5e8d6a',1,NULL,NULL,'3/4 oak baebd39e',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba654d768419b02aae5f68',1,NULL,NULL,'3/4 oak baebd39e',600.0,500.0,2,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba75244c9e66c6ae7fc4ad',1,NULL,NULL,'3/4 oak baebd39e',5000.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba75a7cd2ae7ec5c74ef82',1,NULL,NULL,'3/4 oak baebd39e',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f33aba80c0abaeed6a807fa282',1,NULL,NULL,'3/4 oak baebd39e',200.125,500.0,1,NULL,0,NULL,'finished');
CREATE TABLE orders (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	name TEXT, 
	state VARCHAR(16) NOT NULL, 
	plan_id VARCHAR(40), 
	revision INTEGER NOT NULL, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "orders" VALUES('order_18f33aba2679a04bd818d7c2a2a5',NULL,2,'2026-12-21 09:27:27.434782','2026-12-21 09:27:27.450636',NULL,'cancelled',NULL,1);
INSERT INTO "orders" VALUES('order_18f33aba28c404acf5133d09c34b',NULL,3,'2026-12-21 09:27:27.473205','2026-12-21 09:27:27.791045',NULL,'completed',NULL,2);
INSERT INTO "orders" VALUES('order_18f33aba3cfa0d1a8b38a654627d',NULL,3,'2026-12-21 09:27:27.812288','2026-12-21 09:27:28.068695',NULL,'open',NULL,2);
INSERT INTO "orders" VALUES('order_18f33aba4d2adead0b8dbb5e8d6a',NULL,3,'2026-12-21 09:27:28.083932','2026-12-21 09:27:28.396710',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f33aba654d768419b02aae5f68',NULL,2,'2026-12-21 09:27:28.488848','2026-12-21 09:27:28.733898',NULL,'planned','plan_18f33aba7239af3f34bb3957b344',1);
INSERT INTO "orders" VALUES('order_18f33aba75244c9e66c6ae7fc4ad',NULL,1,'2026-12-21 09:27:28.754590','2026-12-21 09:27:28.754590',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f33aba75a7cd2ae7ec5c74ef82',NULL,1,'2026-12-21 09:27:28.763202','2026-12-21 09:27:28.763202',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f33aba80c0abaeed6a807fa282','K-17',1,'2026-12-21 09:27:28.949345','2026-12-21 09:27:28.949345','Kitchen','open',NULL,1);
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f33aba37150f96e19a7dfd4c1e',0,'plate_18f33aba20f9443fe2926a4de673',2,'{"stock_id":"plate_18f33aba20f9443fe2926a4de673","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f33aba28c404acf5133d09c34b:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f33aba37150f96e19a7dfd4c1e',1,'leftover_18f33aba282322bb77194fa676fa',1,'{"stock_id":"leftover_18f33aba282322bb77194fa676fa","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f33aba28c404acf5133d09c34b:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba4a203ff361f237d94daa',0,'plate_18f33aba20f9443fe2926a4de673',2,'{"stock_id":"plate_18f33aba20f9443fe2926a4de673","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f33aba3cfa0d1a8b38a654627d:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f33aba5d120df37b67b2375e0a',0,'plate_18f33aba20f9443fe2926a4de673',1,'{"stock_id":"plate_18f33aba20f9443fe2926a4de673","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f33aba4d2adead0b8dbb5e8d6a:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f33aba7239af3f34bb3957b344',0,'plate_18f33aba20f9443fe2926a4de673',1,'{"stock_id":"plate_18f33aba20f9443fe2926a4de673","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f33aba654d768419b02aae5f68:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f33aba7239af3f34bb3957b344',1,'leftover_18f33aba62bb8dc71ff6d23a7f96',1,'{"stock_id":"leftover_18f33aba62bb8dc71ff6d23a7f96","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f33aba654d768419b02aae5f68:1","rotated":false}],"cuts":[],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba7c2ca8098689c988d5b5',0,'plate_18f33aba20f9443fe2926a4de673',1,'{"stock_id":"plate_18f33aba20f9443fe2926a4de673","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f33aba75a7cd2ae7ec5c74ef82:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f33aba8ac3ecf587bdfbcae74d',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba8ac3ecf587bdfbcae74d',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba8d7569bf76b6a111fe2a',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba973bf616005869dff019',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f33aba973bf616005869dff019',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f33aba37150f96e19a7dfd4c1e','job_18f33aba2a2d04e806f43760b1b2','completed','2026-12-21 09:27:27.713482','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f33aba20f9443fe2926a4de673","sheets":2,"cost":20},{"stock_id":"leftover_18f33aba282322bb77194fa676fa","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.195}}','2026-12-21 09:27:27.751340','2026-12-21 09:27:27.792171','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}');
INSERT INTO "plans" VALUES('plan_18f33aba4a203ff361f237d94daa','job_18f33aba3df733d61a7b19964be0','completed','2026-12-21 09:27:28.033055','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f33aba20f9443fe2926a4de673","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"banding":[],"seconds":0.145}}','2026-12-21 09:27:28.055581','2026-12-21 09:27:28.068980','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}');
INSERT INTO "plans" VALUES('plan_18f33aba5d120df37b67b2375e0a','job_18f33aba52af6e194991d11170b3','released','2026-12-21 09:27:28.350808','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f33aba20f9443fe2926a4de673","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.132}}','2026-12-21 09:27:28.382423','2026-12-21 09:27:28.396980',NULL);
INSERT INTO "plans" VALUES('plan_18f33aba7239af3f34bb3957b344','job_18f33aba67155ea870c6874a8fb3','accepted','2026-12-21 09:27:28.705723','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f33aba20f9443fe2926a4de673","sheets":1,"cost":10},{"stock_id":"leftover_18f33aba62bb8dc71ff6d23a7f96","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"banding":[],"seconds":0.171}}','2026-12-21 09:27:28.737069',NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f33aba7c2ca8098689c988d5b5','job_18f33aba7679e69574e0584b9413','proposed','2026-12-21 09:27:28.872642','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"unplaced":[{"part_id":"order_18f33aba75244c9e66c6ae7fc4ad:1","quantity":1,"reason":"Part \"order_18f33aba75244c9e66c6ae7fc4ad:1\" (5000 × 500) fits no sheet of \"3/4 oak baebd39e\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f33aba20f9443fe2926a4de673","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.068}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f33aba8ac3ecf587bdfbcae74d','job_18f33aba8992c6ecec8022da2fa5','proposed','2026-12-21 09:27:29.117503','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"banding":[],"seconds":0.003}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f33aba8d7569bf76b6a111fe2a','job_18f33aba8c2d4053112850b7dc7d','proposed','2026-12-21 09:27:29.162633','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"banding":[],"seconds":0.006}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f33aba973bf616005869dff019','job_18f33aba9066e5bd72eceb8862a6','proposed','2026-12-21 09:27:29.327024','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"banding":[],"seconds":0.012}}',NULL,NULL,NULL);
CREATE TABLE plates (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	name TEXT, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT, 
	reserved BIGINT NOT NULL, 
	cost DOUBLE, 
	location TEXT, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_plates PRIMARY KEY (id), 
	CONSTRAINT ck_plates_reserved CHECK (reserved >= 0 AND reserved <= quantity), 
	CONSTRAINT fk_plates_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "plates" VALUES('plate_18f33aba20f9443fe2926a4de673','P-1',10,'2026-12-21 09:27:27.342483','2026-12-21 09:27:28.732710','3/4 oak baebd39e','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f33aba23923758837b5892324a',NULL,2,'2026-12-21 09:27:27.386059','2026-12-21 09:27:27.396140','3/4 oak baebd39e',NULL,900.0,500.0,0,0,NULL,NULL,1);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f33aba2a2d04e806f43760b1b2','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f33aba28c404acf5133d09c34b:1","name":"Side","length":600,"width":498,"quantity":3,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":{"length_1":{"name":"ABS","thickness":2},"length_2":null,"width_1":null,"width_2":null}}],"stock":[{"id":"plate_18f33aba20f9443fe2926a4de673","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba282322bb77194fa676fa","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak baebd39e"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak baebd39e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f33aba28c404acf5133d09c34b":1},"materials":{"3/4 oak baebd39e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f33aba28c404acf5133d09c34b:1","order_id":"order_18f33aba28c404acf5133d09c34b","order_reference":null,"line":1,"line_id":"side"}]}');
INSERT INTO "problems" VALUES('job_18f33aba3df733d61a7b19964be0','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f33aba3cfa0d1a8b38a654627d:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":null}],"stock":[{"id":"plate_18f33aba20f9443fe2926a4de673","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391af2437395d01dacb0","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391b4acbac272ce9902c","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak baebd39e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f33aba3cfa0d1a8b38a654627d":1},"materials":{"3/4 oak baebd39e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f33aba3cfa0d1a8b38a654627d:1","order_id":"order_18f33aba3cfa0d1a8b38a654627d","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f33aba52af6e194991d11170b3','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f33aba4d2adead0b8dbb5e8d6a:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":null}],"stock":[{"id":"plate_18f33aba20f9443fe2926a4de673","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391af2437395d01dacb0","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391b4acbac272ce9902c","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba4b6719f2e558ff3f7ad9","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak baebd39e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f33aba4d2adead0b8dbb5e8d6a":1},"materials":{"3/4 oak baebd39e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f33aba4d2adead0b8dbb5e8d6a:1","order_id":"order_18f33aba4d2adead0b8dbb5e8d6a","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f33aba67155ea870c6874a8fb3','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f33aba654d768419b02aae5f68:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":null}],"stock":[{"id":"plate_18f33aba20f9443fe2926a4de673","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391af2437395d01dacb0","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391b4acbac272ce9902c","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba4b6719f2e558ff3f7ad9","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba62bb8dc71ff6d23a7f96","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak baebd39e"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak baebd39e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f33aba654d768419b02aae5f68":1},"materials":{"3/4 oak baebd39e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f33aba654d768419b02aae5f68:1","order_id":"order_18f33aba654d768419b02aae5f68","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f33aba7679e69574e0584b9413','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f33aba75244c9e66c6ae7fc4ad:1","name":"line 1","length":5000,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":null},{"id":"order_18f33aba75a7cd2ae7ec5c74ef82:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak baebd39e","banding":null}],"stock":[{"id":"plate_18f33aba20f9443fe2926a4de673","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391af2437395d01dacb0","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba391b4acbac272ce9902c","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"},{"id":"leftover_18f33aba4b6719f2e558ff3f7ad9","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak baebd39e"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak baebd39e":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f33aba75244c9e66c6ae7fc4ad":1,"order_18f33aba75a7cd2ae7ec5c74ef82":1},"materials":{"3/4 oak baebd39e":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f33aba75244c9e66c6ae7fc4ad:1","order_id":"order_18f33aba75244c9e66c6ae7fc4ad","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f33aba75a7cd2ae7ec5c74ef82:1","order_id":"order_18f33aba75a7cd2ae7ec5c74ef82","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f33aba8992c6ecec8022da2fa5','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f33aba8c2d4053112850b7dc7d','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f33aba9066e5bd72eceb8862a6','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f33abb1610fc0604268295b86d','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f33abb165cddb7ddc8c1e69173','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f33abb16671343b6a491d98d6a','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f33abb166da90e5cc1ff9af835','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f33aba1e87f5a19c7457398396','http://127.0.0.1:40589/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_P7DPRpXeg/ObQht4Mr/7uhCS1rLSitFXGOBrQYeWGK8=','2026-12-21 09:27:27.301538');
INSERT INTO "webhooks" VALUES('webhook_18f33aba1f451ef130dd6a2bf673','http://127.0.0.1:40589/broken','["plan.released"]','broken','whsec_1Ghoc5KyYzXUY2dEZaifMkrvxQFc7bCVbg9UOxH7g+E=','2026-12-21 09:27:27.313935');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-21 09:27:46.472893');
CREATE INDEX ix_jobs_status_id ON jobs (status, id);
CREATE INDEX ix_plans_state_id ON plans (state, id);
CREATE INDEX ix_plates_material_id ON plates (material, id);
CREATE INDEX ix_plates_reference_id ON plates (reference, id);
CREATE INDEX ix_leftovers_on_rack_id ON leftovers (on_rack, id);
CREATE INDEX ix_leftovers_material_on_rack_id ON leftovers (material, on_rack, id);
CREATE INDEX ix_leftovers_state_id ON leftovers (state, id);
CREATE INDEX ix_leftovers_reference_id ON leftovers (reference, id);
CREATE INDEX ix_leftovers_location_id ON leftovers (location, id);
CREATE INDEX ix_leftovers_plan_id_id ON leftovers (plan_id, id);
CREATE INDEX ix_orders_state_id ON orders (state, id);
CREATE INDEX ix_orders_reference_id ON orders (reference, id);
CREATE INDEX ix_order_lines_material_order_id ON order_lines (material, order_id);
CREATE INDEX ix_job_orders_order_id ON job_orders (order_id);
CREATE INDEX ix_movements_material_id ON movements (material, id);
CREATE INDEX ix_movements_stock_id_id ON movements (stock_id, id);
CREATE INDEX ix_movements_plan_id_id ON movements (plan_id, id);
CREATE INDEX ix_movements_kind_id ON movements (kind, id);
CREATE INDEX ix_movements_created_at ON movements (created_at);
CREATE INDEX ix_answers_created_at ON answers (created_at);
CREATE INDEX ix_deliveries_webhook_id_id ON deliveries (webhook_id, id);
CREATE INDEX ix_deliveries_webhook_id_state_id ON deliveries (webhook_id, state, id);
CREATE INDEX ix_deliveries_webhook_id_next_attempt_at ON deliveries (webhook_id, next_attempt_at);
CREATE INDEX ix_deliveries_created_at ON deliveries (created_at);
CREATE INDEX ix_leftovers_length ON leftovers (length);
CREATE INDEX ix_leftovers_width ON leftovers (width);
CREATE INDEX ix_leftovers_taken_by ON leftovers (taken_by);
CREATE INDEX ix_orders_plan_id ON orders (plan_id);
CREATE INDEX ix_movements_material_kind_id ON movements (material, kind, id);
COMMIT;
