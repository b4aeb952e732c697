BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0006');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','549a6c767611cab84882baf091e2450006fec996c057d177ccb7cee1f26a6922','[{"id":"order_18f3379b80985e87747266b87e5e","reference":"K-17","version":1,"created_at":"2026-12-21T08:30:17.267877Z","updated_at":"2026-12-21T08:30:17.267877Z","name":"Kitchen","state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak 36fa5be6","length":200.125,"width":500,"quantity":1,"can_rotate":null,"banding":null,"sizes":"finished","cut":0,"open":1,"cut_length":200.125,"cut_width":500}]}]','2026-12-21 08:30:17.268960');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f3379c438ff935ad37188c611d','erp','plan','f314517817ddeecc0e43374f577694573aefe2ef62845f44988b8c26c94e4ad2','2026-12-21 08:30:20.538946',NULL);
INSERT INTO "api_keys" VALUES('key_18f3379c45107f83c1ac4db341a8','reader 1','admin','ef06d149f4a191e819b6d17102e69431ac680d2abcca908dd817c192652da7b4','2026-12-21 08:30:20.564151','2026-12-21 08:30:22.470522');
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
INSERT INTO "deliveries" VALUES('delivery_18f3379afc8ab51ec6a11a0926ea','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:15.051741Z", "data": {"job_id": "job_18f3379ae732f65351757e7f2af1", "plan_id": "plan_18f3379afc0342aa8f2fe1112dcf", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.386955Z", "seconds": 0.018, "status": 204, "error": null}]','2026-12-21 08:30:15.051741');
INSERT INTO "deliveries" VALUES('delivery_18f3379afd45bbd50b7ea84c5434','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:15.064443Z", "data": {"job_id": "job_18f3379ae732f65351757e7f2af1", "plan_id": "plan_18f3379afc0342aa8f2fe1112dcf", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.410773Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:30:15.064443');
INSERT INTO "deliveries" VALUES('delivery_18f3379b07be32f40c7d19c7acc4','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.accepted", "timestamp": "2026-12-21T08:30:15.239534Z", "data": {"job_id": "job_18f3379ae732f65351757e7f2af1", "plan_id": "plan_18f3379afc0342aa8f2fe1112dcf", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.421284Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:30:15.239534');
INSERT INTO "deliveries" VALUES('delivery_18f3379b0b4ffe2a7918218787f2','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.completed", "timestamp": "2026-12-21T08:30:15.300036Z", "data": {"job_id": "job_18f3379ae732f65351757e7f2af1", "plan_id": "plan_18f3379afc0342aa8f2fe1112dcf", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.438275Z", "seconds": 0.012, "status": 204, "error": null}]','2026-12-21 08:30:15.300036');
INSERT INTO "deliveries" VALUES('delivery_18f3379b285da8e903f989825855','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:15.787331Z", "data": {"job_id": "job_18f3379b1146d617e3bcdc63c975", "plan_id": "plan_18f3379b269112ad6fcd2310e188", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.934934Z", "seconds": 0.045, "status": 204, "error": null}]','2026-12-21 08:30:15.787331');
INSERT INTO "deliveries" VALUES('delivery_18f3379b287a3795381061a40ec7','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:15.789338Z", "data": {"job_id": "job_18f3379b1146d617e3bcdc63c975", "plan_id": "plan_18f3379b269112ad6fcd2310e188", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:15.991514Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:30:15.789338');
INSERT INTO "deliveries" VALUES('delivery_18f3379b33775f4ce6bc6910aa69','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.accepted", "timestamp": "2026-12-21T08:30:15.942091Z", "data": {"job_id": "job_18f3379b1146d617e3bcdc63c975", "plan_id": "plan_18f3379b269112ad6fcd2310e188", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.033226Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 08:30:15.942091');
INSERT INTO "deliveries" VALUES('delivery_18f3379b34ebf5b79aa110c5b9ac','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.completed", "timestamp": "2026-12-21T08:30:15.998084Z", "data": {"job_id": "job_18f3379b1146d617e3bcdc63c975", "plan_id": "plan_18f3379b269112ad6fcd2310e188", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.056175Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:30:15.998084');
INSERT INTO "deliveries" VALUES('delivery_18f3379b49140459090bae4c6b9b','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:16.336135Z", "data": {"job_id": "job_18f3379b38b1f1f21cb4551a1afb", "plan_id": "plan_18f3379b49064563761d3d94dbda", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.479475Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-21 08:30:16.336135');
INSERT INTO "deliveries" VALUES('delivery_18f3379b492bb1ed464c9a781af1','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:16.337755Z", "data": {"job_id": "job_18f3379b38b1f1f21cb4551a1afb", "plan_id": "plan_18f3379b49064563761d3d94dbda", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.496811Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 08:30:16.337755');
INSERT INTO "deliveries" VALUES('delivery_18f3379b4bf2cc07d45a527dd919','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.accepted", "timestamp": "2026-12-21T08:30:16.384362Z", "data": {"job_id": "job_18f3379b38b1f1f21cb4551a1afb", "plan_id": "plan_18f3379b49064563761d3d94dbda", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.563834Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 08:30:16.384362');
INSERT INTO "deliveries" VALUES('delivery_18f3379b4e9ee280507608c07f1b','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.released", "timestamp": "2026-12-21T08:30:16.429193Z", "data": {"job_id": "job_18f3379b38b1f1f21cb4551a1afb", "plan_id": "plan_18f3379b49064563761d3d94dbda", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.594161Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:30:16.429193');
INSERT INTO "deliveries" VALUES('delivery_18f3379b4e9fd7ddf81be14cf8b5','webhook_18f3379adcc4ae42fca1e2fa1d8e','{"type": "plan.released", "timestamp": "2026-12-21T08:30:16.429193Z", "data": {"job_id": "job_18f3379b38b1f1f21cb4551a1afb", "plan_id": "plan_18f3379b49064563761d3d94dbda", "error_code": null, "error_detail": null}}','pending',1,'2026-12-21 08:30:22.227092','[{"at": "2026-12-21T08:30:16.731775Z", "seconds": 0.007, "status": 500, "error": "The endpoint answered 500."}]','2026-12-21 08:30:16.429193');
INSERT INTO "deliveries" VALUES('delivery_18f3379b68c0a04c5c6407ab5b34','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:16.867606Z", "data": {"job_id": "job_18f3379b56e3959da76664a7867c", "plan_id": "plan_18f3379b68b5cdd6688a479936c8", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.954803Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 08:30:16.867606');
INSERT INTO "deliveries" VALUES('delivery_18f3379b696f1e02a6133a13b2d9','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:16.878970Z", "data": {"job_id": "job_18f3379b56e3959da76664a7867c", "plan_id": "plan_18f3379b68b5cdd6688a479936c8", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.974718Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:30:16.878970');
INSERT INTO "deliveries" VALUES('delivery_18f3379b6ae57bc094d49724123d','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.accepted", "timestamp": "2026-12-21T08:30:16.903683Z", "data": {"job_id": "job_18f3379b56e3959da76664a7867c", "plan_id": "plan_18f3379b68b5cdd6688a479936c8", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:16.995054Z", "seconds": 0.01, "status": 204, "error": null}]','2026-12-21 08:30:16.903683');
INSERT INTO "deliveries" VALUES('delivery_18f3379b7f1d193d8e1e75dc6ab3','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:17.242658Z", "data": {"job_id": "job_18f3379b714271356bcf01762503", "plan_id": "plan_18f3379b7f08e0d9e1e832b6e765", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.511151Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:30:17.242658');
INSERT INTO "deliveries" VALUES('delivery_18f3379b7f37a5d2b33d9a23b5de','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:17.244537Z", "data": {"job_id": "job_18f3379b714271356bcf01762503", "plan_id": "plan_18f3379b7f08e0d9e1e832b6e765", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.521004Z", "seconds": 0.003, "status": 204, "error": null}]','2026-12-21 08:30:17.244537');
INSERT INTO "deliveries" VALUES('delivery_18f3379b914e0c29d66cf5737e85','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:17.547888Z", "data": {"job_id": "job_18f3379b8f2e10bd5eb1f1a7fdfc", "plan_id": "plan_18f3379b9140dd2aa6f22afea024", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.751539Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 08:30:17.547888');
INSERT INTO "deliveries" VALUES('delivery_18f3379b91630d201af395e80688','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:17.549433Z", "data": {"job_id": "job_18f3379b8f2e10bd5eb1f1a7fdfc", "plan_id": "plan_18f3379b9140dd2aa6f22afea024", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.777708Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:30:17.549433');
INSERT INTO "deliveries" VALUES('delivery_18f3379b94debb1468fbc6c80d69','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:17.607787Z", "data": {"job_id": "job_18f3379b93b56c0580e0e6a04b3b", "plan_id": "plan_18f3379b94d59fb6f06ee67200d0", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.829373Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:30:17.607787');
INSERT INTO "deliveries" VALUES('delivery_18f3379b94ec952624c797e756cf','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:17.608782Z", "data": {"job_id": "job_18f3379b93b56c0580e0e6a04b3b", "plan_id": "plan_18f3379b94d59fb6f06ee67200d0", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.838498Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:30:17.608782');
INSERT INTO "deliveries" VALUES('delivery_18f3379b9693d254489d646c2acf','webhook_18f3379adbc254d3384834e0a9ca','{"type": "plan.proposed", "timestamp": "2026-12-21T08:30:17.636401Z", "data": {"job_id": "job_18f3379b95a3efde11991d8b390c", "plan_id": "plan_18f3379b96895e44113530515f3f", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.885620Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:30:17.636401');
INSERT INTO "deliveries" VALUES('delivery_18f3379b96a39daa387fedad54dd','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.succeeded", "timestamp": "2026-12-21T08:30:17.637599Z", "data": {"job_id": "job_18f3379b95a3efde11991d8b390c", "plan_id": "plan_18f3379b96895e44113530515f3f", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:30:17.900521Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 08:30:17.637599');
INSERT INTO "deliveries" VALUES('delivery_18f3379c4056ede646d1c3b3d6cc','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.failed", "timestamp": "2026-12-21T08:30:20.476187Z", "data": {"job_id": "job_18f3379c3c85a6cb07075133830f", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-21 08:30:20.476187','[]','2026-12-21 08:30:20.476187');
INSERT INTO "deliveries" VALUES('delivery_18f3379c41acde150ed80758252e','webhook_18f3379adbc254d3384834e0a9ca','{"type": "job.cancelled", "timestamp": "2026-12-21T08:30:20.506712Z", "data": {"job_id": "job_18f3379c3db3ac6002e3f56b6e64", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-21 08:30:20.506712','[]','2026-12-21 08:30:20.506712');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f3379ae732f65351757e7f2af1','order_18f3379ae670ef4ac7e5d1789808');
INSERT INTO "job_orders" VALUES('job_18f3379b1146d617e3bcdc63c975','order_18f3379b0cf02816ad804505fa42');
INSERT INTO "job_orders" VALUES('job_18f3379b38b1f1f21cb4551a1afb','order_18f3379b372af9c333f25742deac');
INSERT INTO "job_orders" VALUES('job_18f3379b56e3959da76664a7867c','order_18f3379b52d630724ae6b557ec24');
INSERT INTO "job_orders" VALUES('job_18f3379b714271356bcf01762503','order_18f3379b6bd4db82556ecb9ef96a');
INSERT INTO "job_orders" VALUES('job_18f3379b714271356bcf01762503','order_18f3379b6ce919cc30a248395810');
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
INSERT INTO "jobs" VALUES('job_18f3379ae732f65351757e7f2af1','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-21 08:30:14.694352','2026-12-21 08:30:14.694352','2026-12-21 08:30:14.707031','2026-12-21 08:30:15.062470',0.3);
INSERT INTO "jobs" VALUES('job_18f3379b1146d617e3bcdc63c975','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 08:30:15.400298','2026-12-21 08:30:15.400298','2026-12-21 08:30:15.412015','2026-12-21 08:30:15.787868',0.3);
INSERT INTO "jobs" VALUES('job_18f3379b38b1f1f21cb4551a1afb','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-21 08:30:16.061624','2026-12-21 08:30:16.061624','2026-12-21 08:30:16.067754','2026-12-21 08:30:16.336748',0.3);
INSERT INTO "jobs" VALUES('job_18f3379b56e3959da76664a7867c','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-21 08:30:16.568202','2026-12-21 08:30:16.568202','2026-12-21 08:30:16.580711','2026-12-21 08:30:16.868119',0.3);
INSERT INTO "jobs" VALUES('job_18f3379b714271356bcf01762503','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-21 08:30:17.010625','2026-12-21 08:30:17.010625','2026-12-21 08:30:17.026033','2026-12-21 08:30:17.243352',0.3);
INSERT INTO "jobs" VALUES('job_18f3379b8f2e10bd5eb1f1a7fdfc','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 08:30:17.512598','2026-12-21 08:30:17.512598','2026-12-21 08:30:17.523088','2026-12-21 08:30:17.548581',1.0);
INSERT INTO "jobs" VALUES('job_18f3379b93b56c0580e0e6a04b3b','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-21 08:30:17.588572','2026-12-21 08:30:17.588572','2026-12-21 08:30:17.597846','2026-12-21 08:30:17.608231',1.0);
INSERT INTO "jobs" VALUES('job_18f3379b95a3efde11991d8b390c','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-21 08:30:17.620983','2026-12-21 08:30:17.620983','2026-12-21 08:30:17.625593','2026-12-21 08:30:17.636911',1.0);
INSERT INTO "jobs" VALUES('job_18f3379c3c85a6cb07075133830f','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-21 08:30:20.420819','2026-12-21 08:30:20.420819','2026-12-21 08:30:20.452011','2026-12-21 08:30:20.462617',NULL);
INSERT INTO "jobs" VALUES('job_18f3379c3db3ac6002e3f56b6e64','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-21 08:30:20.440603','2026-12-21 08:30:20.440603',NULL,'2026-12-21 08:30:20.498419',NULL);
INSERT INTO "jobs" VALUES('job_18f3379c3dc1cac073540ffde775','running',1,0,'2026-12-21 08:30:35.508133',0,30.0,20.0,NULL,NULL,'2026-12-21 08:30:20.441516','2026-12-21 08:30:20.441516','2026-12-21 08:30:20.508128',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3379c3dcbce7ffa732a3d02f2','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-21 08:30:20.450301','2026-12-21 08:30:20.450301',NULL,NULL,NULL);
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
INSERT INTO "leftovers" VALUES('leftover_18f3379ae0ebe9dccbdf81b1c9d0',NULL,2,'2026-12-21 08:30:14.589003','2026-12-21 08:30:14.604473','3/4 oak 36fa5be6',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-21 08:30:14.588983');
INSERT INTO "leftovers" VALUES('leftover_18f3379ae5b1e679c6c68fb5029a','R-1',3,'2026-12-21 08:30:14.669088','2026-12-21 08:30:15.274096','3/4 oak 36fa5be6',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f3379afc0342aa8f2fe1112dcf',NULL,NULL,NULL,'2026-12-21 08:30:14.669073');
INSERT INTO "leftovers" VALUES('leftover_18f3379b042851ed0e78568fdf1f',NULL,3,'2026-12-21 08:30:15.180161','2026-12-21 08:30:15.284895','3/4 oak 36fa5be6',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',1,0,'2026-12-21 08:30:15.283617');
INSERT INTO "leftovers" VALUES('leftover_18f3379b04289fb2e3d8a3fd7bb9',NULL,3,'2026-12-21 08:30:15.180161','2026-12-21 08:30:15.284895','3/4 oak 36fa5be6',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',2,0,'2026-12-21 08:30:15.283617');
INSERT INTO "leftovers" VALUES('leftover_18f3379b3181e5106be59f548c63',NULL,2,'2026-12-21 08:30:15.941007','2026-12-21 08:30:15.996323','3/4 oak 36fa5be6',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3379b269112ad6fcd2310e188',1,0,'2026-12-21 08:30:15.996248');
INSERT INTO "leftovers" VALUES('leftover_18f3379b31822312a1c0c104c425',NULL,2,'2026-12-21 08:30:15.941007','2026-12-21 08:30:15.996034','3/4 oak 36fa5be6',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3379b269112ad6fcd2310e188',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3379b4bc3b6bdd9a109ec1aa2',NULL,2,'2026-12-21 08:30:16.381524','2026-12-21 08:30:16.426338','3/4 oak 36fa5be6',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3379b49064563761d3d94dbda',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3379b51e1bd40ba58c231ec10',NULL,2,'2026-12-21 08:30:16.484160','2026-12-21 08:30:16.902726','3/4 oak 36fa5be6',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f3379b68b5cdd6688a479936c8',NULL,NULL,NULL,'2026-12-21 08:30:16.484135');
INSERT INTO "leftovers" VALUES('leftover_18f3379b6ac763b955c8807af609',NULL,1,'2026-12-21 08:30:16.901861','2026-12-21 08:30:16.901861','3/4 oak 36fa5be6',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3379b68b5cdd6688a479936c8',1,0,NULL);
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
INSERT INTO "materials" VALUES('material_18f3379ad6ee020db5b21fbbde30',NULL,1,'2026-12-21 08:30:14.421360','2026-12-21 08:30:14.421360','3/4 oak 5f3e4f0c',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f3379add86339122c2bb2a6354','M-1',1,'2026-12-21 08:30:14.532001','2026-12-21 08:30:14.532001','3/4 oak 36fa5be6','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f3379b86d3c376deea6298def2',NULL,2,'2026-12-21 08:30:17.372429','2026-12-21 08:30:17.473136','3/4 oak 8a092599',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','null',0.5,1);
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
INSERT INTO "movements" VALUES('move_18f3379addf696009b252135e9c2','2026-12-21 08:30:14.539376','receipt','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3379ade8c22002644ece486c2','2026-12-21 08:30:14.549177','receipt','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f3379adf2ea500909615d9b0fe','2026-12-21 08:30:14.559827','correction','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f3379ae109c5009f8ec79bfc2a','2026-12-21 08:30:14.590965','receipt','3/4 oak 36fa5be6','leftover','leftover_18f3379ae0ebe9dccbdf81b1c9d0',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3379ae1e2950006c6cf21a04e','2026-12-21 08:30:14.605174','scrapping','3/4 oak 36fa5be6','leftover','leftover_18f3379ae0ebe9dccbdf81b1c9d0',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3379ae5b671009ebfa3b9b935','2026-12-21 08:30:14.669390','receipt','3/4 oak 36fa5be6','leftover','leftover_18f3379ae5b1e679c6c68fb5029a',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3379b05ca530054428e013e71','2026-12-21 08:30:15.207564','reservation','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,2,0.0,0.0,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b05ca5301ac569f08a06d','2026-12-21 08:30:15.207564','reservation','3/4 oak 36fa5be6','leftover','leftover_18f3379ae5b1e679c6c68fb5029a',0,1,0.0,0.0,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b0a6dfa0023f6a2c53de0','2026-12-21 08:30:15.285398','consumption','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',-2,-2,-1000000.0,597600.0,20.0,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b0a6dfa01b17d5b12b351','2026-12-21 08:30:15.285398','consumption','3/4 oak 36fa5be6','leftover','leftover_18f3379ae5b1e679c6c68fb5029a',-1,-1,-300000.0,298800.0,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b0a6dfa021f52e3c959a5','2026-12-21 08:30:15.285398','new_leftover','3/4 oak 36fa5be6','leftover','leftover_18f3379b042851ed0e78568fdf1f',1,0,198400.0,0.0,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b0a6dfa03de67398e9b97','2026-12-21 08:30:15.285398','new_leftover','3/4 oak 36fa5be6','leftover','leftover_18f3379b04289fb2e3d8a3fd7bb9',1,0,198400.0,0.0,NULL,'plan_18f3379afc0342aa8f2fe1112dcf',NULL);
INSERT INTO "movements" VALUES('move_18f3379b318d0100217a03fe5c5a','2026-12-21 08:30:15.941743','reservation','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,2,0.0,0.0,NULL,'plan_18f3379b269112ad6fcd2310e188',NULL);
INSERT INTO "movements" VALUES('move_18f3379b34d1ec004cf752d87fba','2026-12-21 08:30:15.996591','consumption','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',-1,-1,-500000.0,300000.0,10.0,'plan_18f3379b269112ad6fcd2310e188',NULL);
INSERT INTO "movements" VALUES('move_18f3379b34d1ec016583b19a37d7','2026-12-21 08:30:15.996591','release','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,-1,0.0,0.0,NULL,'plan_18f3379b269112ad6fcd2310e188',NULL);
INSERT INTO "movements" VALUES('move_18f3379b34d1ec0222aa4c29b551','2026-12-21 08:30:15.996591','new_leftover','3/4 oak 36fa5be6','leftover','leftover_18f3379b3181e5106be59f548c63',1,0,198400.0,0.0,NULL,'plan_18f3379b269112ad6fcd2310e188',NULL);
INSERT INTO "movements" VALUES('move_18f3379b4bdcb500cc664dd5646c','2026-12-21 08:30:16.383174','reservation','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,1,0.0,0.0,NULL,'plan_18f3379b49064563761d3d94dbda',NULL);
INSERT INTO "movements" VALUES('move_18f3379b4e7602009344a3ea8640','2026-12-21 08:30:16.426775','release','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,-1,0.0,0.0,NULL,'plan_18f3379b49064563761d3d94dbda',NULL);
INSERT INTO "movements" VALUES('move_18f3379b51e84d008a78eb962346','2026-12-21 08:30:16.484597','receipt','3/4 oak 36fa5be6','leftover','leftover_18f3379b51e1bd40ba58c231ec10',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3379b6adc36004e20c5619ede','2026-12-21 08:30:16.903235','reservation','3/4 oak 36fa5be6','plate','plate_18f3379adde8b877d204dfbe1989',0,1,0.0,0.0,NULL,'plan_18f3379b68b5cdd6688a479936c8',NULL);
INSERT INTO "movements" VALUES('move_18f3379b6adc360139ab001bdc6f','2026-12-21 08:30:16.903235','reservation','3/4 oak 36fa5be6','leftover','leftover_18f3379b51e1bd40ba58c231ec10',0,1,0.0,0.0,NULL,'plan_18f3379b68b5cdd6688a479936c8',NULL);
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
INSERT INTO "order_lines" VALUES('order_18f3379ae34b26f8b74d45c69753',1,NULL,NULL,'3/4 oak 36fa5be6',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379ae670ef4ac7e5d1789808',1,'side','Side','3/4 oak 36fa5be6',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2}, "length_2": null, "width_1": null, "width_2": null}','finished');
INSERT INTO "order_lines" VALUES('order_18f3379b0cf02816ad804505fa42',1,NULL,NULL,'3/4 oak 36fa5be6',600.0,500.0,2,0,1,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379b372af9c333f25742deac',1,NULL,NULL,'3/4 oak 36fa5be6',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379b52d630724ae6b557ec24',1,NULL,NULL,'3/4 oak 36fa5be6',600.0,500.0,2,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379b6bd4db82556ecb9ef96a',1,NULL,NULL,'3/4 oak 36fa5be6',5000.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379b6ce919cc30a248395810',1,NULL,NULL,'3/4 oak 36fa5be6',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3379b80985e87747266b87e5e',1,NULL,NULL,'3/4 oak 36fa5be6',200.125,500.0,1,NULL,0,NULL,'finished');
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
INSERT INTO "orders" VALUES('order_18f3379ae34b26f8b74d45c69753',NULL,2,'2026-12-21 08:30:14.628796','2026-12-21 08:30:14.657439',NULL,'cancelled',NULL,1);
INSERT INTO "orders" VALUES('order_18f3379ae670ef4ac7e5d1789808',NULL,3,'2026-12-21 08:30:14.681607','2026-12-21 08:30:15.298842',NULL,'completed',NULL,2);
INSERT INTO "orders" VALUES('order_18f3379b0cf02816ad804505fa42',NULL,3,'2026-12-21 08:30:15.327477','2026-12-21 08:30:15.997574',NULL,'open',NULL,2);
INSERT INTO "orders" VALUES('order_18f3379b372af9c333f25742deac',NULL,3,'2026-12-21 08:30:16.035970','2026-12-21 08:30:16.428208',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3379b52d630724ae6b557ec24',NULL,2,'2026-12-21 08:30:16.500160','2026-12-21 08:30:16.903042',NULL,'planned','plan_18f3379b68b5cdd6688a479936c8',1);
INSERT INTO "orders" VALUES('order_18f3379b6bd4db82556ecb9ef96a',NULL,1,'2026-12-21 08:30:16.919522','2026-12-21 08:30:16.919522',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3379b6ce919cc30a248395810',NULL,1,'2026-12-21 08:30:16.937627','2026-12-21 08:30:16.937627',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3379b80985e87747266b87e5e','K-17',1,'2026-12-21 08:30:17.267877','2026-12-21 08:30:17.267877','Kitchen','open',NULL,1);
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f3379afc0342aa8f2fe1112dcf',0,'plate_18f3379adde8b877d204dfbe1989',2,'{"stock_id":"plate_18f3379adde8b877d204dfbe1989","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3379ae670ef4ac7e5d1789808:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3379afc0342aa8f2fe1112dcf',1,'leftover_18f3379ae5b1e679c6c68fb5029a',1,'{"stock_id":"leftover_18f3379ae5b1e679c6c68fb5029a","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3379ae670ef4ac7e5d1789808:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b269112ad6fcd2310e188',0,'plate_18f3379adde8b877d204dfbe1989',2,'{"stock_id":"plate_18f3379adde8b877d204dfbe1989","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3379b0cf02816ad804505fa42:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3379b49064563761d3d94dbda',0,'plate_18f3379adde8b877d204dfbe1989',1,'{"stock_id":"plate_18f3379adde8b877d204dfbe1989","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3379b372af9c333f25742deac:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3379b68b5cdd6688a479936c8',0,'plate_18f3379adde8b877d204dfbe1989',1,'{"stock_id":"plate_18f3379adde8b877d204dfbe1989","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3379b52d630724ae6b557ec24:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3379b68b5cdd6688a479936c8',1,'leftover_18f3379b51e1bd40ba58c231ec10',1,'{"stock_id":"leftover_18f3379b51e1bd40ba58c231ec10","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3379b52d630724ae6b557ec24:1","rotated":false}],"cuts":[],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b7f08e0d9e1e832b6e765',0,'plate_18f3379adde8b877d204dfbe1989',1,'{"stock_id":"plate_18f3379adde8b877d204dfbe1989","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3379b6ce919cc30a248395810:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3379b9140dd2aa6f22afea024',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b9140dd2aa6f22afea024',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b94d59fb6f06ee67200d0',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b96895e44113530515f3f',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3379b96895e44113530515f3f',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[]}');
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
INSERT INTO "plans" VALUES('plan_18f3379afc0342aa8f2fe1112dcf','job_18f3379ae732f65351757e7f2af1','completed','2026-12-21 08:30:15.043568','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f3379adde8b877d204dfbe1989","sheets":2,"cost":20},{"stock_id":"leftover_18f3379ae5b1e679c6c68fb5029a","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.321}}','2026-12-21 08:30:15.237663','2026-12-21 08:30:15.299448','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}');
INSERT INTO "plans" VALUES('plan_18f3379b269112ad6fcd2310e188','job_18f3379b1146d617e3bcdc63c975','completed','2026-12-21 08:30:15.757506','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3379adde8b877d204dfbe1989","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"banding":[],"seconds":0.338}}','2026-12-21 08:30:15.941876','2026-12-21 08:30:15.997807','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}');
INSERT INTO "plans" VALUES('plan_18f3379b49064563761d3d94dbda','job_18f3379b38b1f1f21cb4551a1afb','released','2026-12-21 08:30:16.335617','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3379adde8b877d204dfbe1989","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.258}}','2026-12-21 08:30:16.383422','2026-12-21 08:30:16.428623',NULL);
INSERT INTO "plans" VALUES('plan_18f3379b68b5cdd6688a479936c8','job_18f3379b56e3959da76664a7867c','accepted','2026-12-21 08:30:16.867195','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3379adde8b877d204dfbe1989","sheets":1,"cost":10},{"stock_id":"leftover_18f3379b51e1bd40ba58c231ec10","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"banding":[],"seconds":0.282}}','2026-12-21 08:30:16.903403',NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3379b7f08e0d9e1e832b6e765','job_18f3379b714271356bcf01762503','proposed','2026-12-21 08:30:17.241766','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"unplaced":[{"part_id":"order_18f3379b6bd4db82556ecb9ef96a:1","quantity":1,"reason":"Part \"order_18f3379b6bd4db82556ecb9ef96a:1\" (5000 × 500) fits no sheet of \"3/4 oak 36fa5be6\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3379adde8b877d204dfbe1989","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.202}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3379b9140dd2aa6f22afea024','job_18f3379b8f2e10bd5eb1f1a7fdfc','proposed','2026-12-21 08:30:17.547407','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"banding":[],"seconds":0.012}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3379b94d59fb6f06ee67200d0','job_18f3379b93b56c0580e0e6a04b3b','proposed','2026-12-21 08:30:17.607480','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"banding":[],"seconds":0.002}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3379b96895e44113530515f3f','job_18f3379b95a3efde11991d8b390c','proposed','2026-12-21 08:30:17.636042','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"banding":[],"seconds":0.005}}',NULL,NULL,NULL);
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
INSERT INTO "plates" VALUES('plate_18f3379adde8b877d204dfbe1989','P-1',10,'2026-12-21 08:30:14.538459','2026-12-21 08:30:16.902339','3/4 oak 36fa5be6','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f3379adfa99211fcb33d0fe95f',NULL,2,'2026-12-21 08:30:14.567876','2026-12-21 08:30:14.574829','3/4 oak 36fa5be6',NULL,900.0,500.0,0,0,NULL,NULL,1);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f3379ae732f65351757e7f2af1','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3379ae670ef4ac7e5d1789808:1","name":"Side","length":600,"width":498,"quantity":3,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":{"length_1":{"name":"ABS","thickness":2},"length_2":null,"width_1":null,"width_2":null}}],"stock":[{"id":"plate_18f3379adde8b877d204dfbe1989","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379ae5b1e679c6c68fb5029a","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 36fa5be6"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak 36fa5be6":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3379ae670ef4ac7e5d1789808":1},"materials":{"3/4 oak 36fa5be6":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3379ae670ef4ac7e5d1789808:1","order_id":"order_18f3379ae670ef4ac7e5d1789808","order_reference":null,"line":1,"line_id":"side"}]}');
INSERT INTO "problems" VALUES('job_18f3379b1146d617e3bcdc63c975','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3379b0cf02816ad804505fa42:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":null}],"stock":[{"id":"plate_18f3379adde8b877d204dfbe1989","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b042851ed0e78568fdf1f","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b04289fb2e3d8a3fd7bb9","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak 36fa5be6":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3379b0cf02816ad804505fa42":1},"materials":{"3/4 oak 36fa5be6":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3379b0cf02816ad804505fa42:1","order_id":"order_18f3379b0cf02816ad804505fa42","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3379b38b1f1f21cb4551a1afb','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3379b372af9c333f25742deac:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":null}],"stock":[{"id":"plate_18f3379adde8b877d204dfbe1989","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b042851ed0e78568fdf1f","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b04289fb2e3d8a3fd7bb9","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b3181e5106be59f548c63","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak 36fa5be6":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3379b372af9c333f25742deac":1},"materials":{"3/4 oak 36fa5be6":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3379b372af9c333f25742deac:1","order_id":"order_18f3379b372af9c333f25742deac","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3379b56e3959da76664a7867c','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3379b52d630724ae6b557ec24:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":null}],"stock":[{"id":"plate_18f3379adde8b877d204dfbe1989","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b042851ed0e78568fdf1f","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b04289fb2e3d8a3fd7bb9","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b3181e5106be59f548c63","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b51e1bd40ba58c231ec10","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak 36fa5be6"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak 36fa5be6":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3379b52d630724ae6b557ec24":1},"materials":{"3/4 oak 36fa5be6":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3379b52d630724ae6b557ec24:1","order_id":"order_18f3379b52d630724ae6b557ec24","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3379b714271356bcf01762503','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3379b6bd4db82556ecb9ef96a:1","name":"line 1","length":5000,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":null},{"id":"order_18f3379b6ce919cc30a248395810:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak 36fa5be6","banding":null}],"stock":[{"id":"plate_18f3379adde8b877d204dfbe1989","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b042851ed0e78568fdf1f","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b04289fb2e3d8a3fd7bb9","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"},{"id":"leftover_18f3379b3181e5106be59f548c63","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak 36fa5be6"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak 36fa5be6":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3379b6bd4db82556ecb9ef96a":1,"order_18f3379b6ce919cc30a248395810":1},"materials":{"3/4 oak 36fa5be6":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3379b6bd4db82556ecb9ef96a:1","order_id":"order_18f3379b6bd4db82556ecb9ef96a","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f3379b6ce919cc30a248395810:1","order_id":"order_18f3379b6ce919cc30a248395810","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3379b8f2e10bd5eb1f1a7fdfc','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3379b93b56c0580e0e6a04b3b','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3379b95a3efde11991d8b390c','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3379c3c85a6cb07075133830f','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3379c3db3ac6002e3f56b6e64','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3379c3dc1cac073540ffde775','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3379c3dcbce7ffa732a3d02f2','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f3379adbc254d3384834e0a9ca','http://127.0.0.1:43985/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_hoDRHU+sNeVU+rcHdjjsxNqz3o3G2MA7YS3PF5YGH4Y=','2026-12-21 08:30:14.502422');
INSERT INTO "webhooks" VALUES('webhook_18f3379adcc4ae42fca1e2fa1d8e','http://127.0.0.1:43985/broken','["plan.released"]','broken','whsec_ofRi/YiYSqzSi4kE8T32YSuT/UOERYRPdsenmmkt0EQ=','2026-12-21 08:30:14.519349');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-21 08:30:35.515926');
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
COMMIT;
